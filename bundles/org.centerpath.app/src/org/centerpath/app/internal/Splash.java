package org.centerpath.app.internal;

import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.ResourceLocator;
import org.eclipse.jface.resource.ResourceManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;

/** The picture that shows while the workbench starts. Eclipse's own needs a native launcher, and the product has none. */
final class Splash {
    private static final int WIDTH = 520;
    private static final int HEIGHT = 220;
    private static final int MARGIN = 40;
    private static final int ICON = 128;
    private static final int TITLE_POINTS = 28;
    private static final int MAX_WAIT_MILLISECONDS = 300;
    private static final Color BACKGROUND = new Color(22, 40, 66);
    private static final Color TITLE = new Color(255, 255, 255);
    private static final Color DETAIL = new Color(190, 206, 228);

    private final Shell shell;
    private final ResourceManager resources;
    private boolean isAwaited = true;

    /** Returns once the picture is on the screen, since the workbench will not paint it while it starts. */
    Splash(Display display, String version) {
        shell = new Shell(display, SWT.NO_TRIM | SWT.NO_FOCUS);
        resources = JFaceResources.managerFor(shell);
        shell.setText("Starting Centerpath");
        shell.addPaintListener(event -> {
            paint(event.gc, version);
            isAwaited = false;
        });
        Rectangle screen = display.getPrimaryMonitor().getBounds();
        shell.setBounds(screen.x + (screen.width - WIDTH) / 2, screen.y + (screen.height - HEIGHT) / 2, WIDTH, HEIGHT);
        shell.setVisible(true);
        display.timerExec(MAX_WAIT_MILLISECONDS, () -> isAwaited = false);
        while (display.readAndDispatch() || isAwaited) {
            Thread.onSpinWait();
        }
    }

    void close() {
        shell.dispose();
    }

    private void paint(GC gc, String version) {
        int top = (HEIGHT - ICON) / 2;
        int left = MARGIN + ICON + MARGIN / 2;
        gc.setBackground(BACKGROUND);
        gc.fillRectangle(0, 0, WIDTH, HEIGHT);
        ResourceLocator.imageDescriptorFromBundle(Splash.class, "icons/centerpath128.png")
                .ifPresent(icon -> gc.drawImage(resources.create(icon), MARGIN, top));
        gc.setForeground(DETAIL);
        gc.drawText(
                "Interior-point methods for\nlinear and quadratic programs\nVersion " + version,
                left,
                HEIGHT / 2,
                true);
        gc.setForeground(TITLE);
        gc.setFont(resources.create(
                FontDescriptor.createFrom(gc.getFont()).setHeight(TITLE_POINTS).setStyle(SWT.BOLD)));
        gc.drawText("Centerpath", left, top, true);
    }
}
