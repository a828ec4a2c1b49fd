package org.centerpath.app.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.eclipse.core.runtime.Platform;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWTError;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.Version;

/** Runs the workbench, and opens the files named on the command line. */
public final class Application implements IApplication {
    private static final Integer EXIT_CANNOT_START = 2;

    /** The About dialog reads this through about.mappings. */
    private static final String VERSION_PROPERTY = "centerpath.version";

    @Override
    public Object start(@Nullable IApplicationContext context) {
        // Equinox would otherwise report any exit code but zero as a crash.
        System.setProperty(IApplicationContext.EXIT_DATA_PROPERTY, "");
        Display display;
        try {
            Workspaces.claim(Platform.getInstanceLocation());
            Display.setAppName("Centerpath");
            display = PlatformUI.createDisplay();
        } catch (IOException e) {
            return cannotStart(e.getMessage());
        } catch (SWTError | LinkageError e) {
            return cannotStart("it needs a working display and, on Linux, GTK 3 (" + e.getMessage() + ")");
        }
        try {
            String version = version();
            System.setProperty(VERSION_PROPERTY, version);
            var advisor = new CenterpathAdvisor(filesToOpen(), new Splash(display, version));
            int code = PlatformUI.createAndRunWorkbench(display, advisor);
            return code == PlatformUI.RETURN_RESTART ? EXIT_RESTART : EXIT_OK;
        } finally {
            display.dispose();
        }
    }

    @Override
    public void stop() {
        if (PlatformUI.isWorkbenchRunning()) {
            PlatformUI.getWorkbench().getDisplay().syncExec(PlatformUI.getWorkbench()::close);
        }
    }

    private static String version() {
        Version version = FrameworkUtil.getBundle(Application.class).getVersion();
        return version.getMajor() + "." + version.getMinor() + "." + version.getMicro();
    }

    private static List<Path> filesToOpen() {
        return Arrays.stream(Platform.getApplicationArgs())
                .takeWhile(argument -> !argument.startsWith("-"))
                .map(Path::of)
                .filter(Files::isRegularFile)
                .toList();
    }

    private static Integer cannotStart(@Nullable String reason) {
        System.err.println("centerpath: cannot open the workbench: " + reason);
        return EXIT_CANNOT_START;
    }
}
