package org.centerpath.ui.help.internal;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.MatchResult;
import org.centerpath.ui.help.internal.manual.Manual;
import org.centerpath.ui.help.internal.manual.ManualAddress;
import org.centerpath.ui.help.internal.manual.ManualPage;
import org.centerpath.ui.help.internal.manual.ManualSearch;
import org.centerpath.ui.help.internal.manual.RichText.Span;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.ResourceManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.AccessibleControlAdapter;
import org.eclipse.swt.accessibility.AccessibleControlEvent;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.program.Program;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.ScrollBar;

/** Shows one page of the manual, scrolls it and follows its links. Offsets count in the page's {@link #text()}. */
public final class PageCanvas extends Canvas {
    private static final int SCROLL_STEP = 40;

    private final Manual manual;
    private final Consumer<ManualAddress> onLink;
    private final ResourceManager resources = JFaceResources.managerFor(this);
    private final PageSelection selection = new PageSelection(this);
    private ManualPage page = new ManualPage("", List.of());
    private ManualSearch search = ManualSearch.NONE;
    private PageColours colours = PageColours.on(getBackground());
    private PageLayout layout;

    /** The offset of the text at the top, which stays there when the width changes. */
    private int top;

    PageCanvas(Composite parent, Manual manual, Consumer<ManualAddress> onLink) {
        super(parent, SWT.V_SCROLL | SWT.H_SCROLL | SWT.DOUBLE_BUFFERED);
        this.manual = manual;
        this.onLink = onLink;
        layout = newLayout();
        addListener(SWT.Paint, event -> paint(event));
        addListener(SWT.Resize, event -> layOut());
        addListener(SWT.Dispose, event -> layout.dispose());
        addListener(SWT.KeyDown, event -> scrollByKey(event.keyCode));
        addListener(SWT.Traverse, event -> event.doit = event.keyCode == SWT.TAB || event.keyCode == SWT.ESC);
        addListener(SWT.MouseMove, event -> {
            boolean isLink = linkAt(event).isPresent();
            setCursor(getDisplay().getSystemCursor(isLink ? SWT.CURSOR_HAND : SWT.CURSOR_IBEAM));
        });
        addListener(SWT.MouseUp, event -> {
            if (event.button == 1 && selection.isEmpty()) {
                linkAt(event).ifPresent(this::follow);
            }
        });
        getVerticalBar().addListener(SWT.Selection, event -> scrollBy(0));
        getHorizontalBar().addListener(SWT.Selection, event -> redraw());
        getAccessible().addAccessibleControlListener(new AccessibleControlAdapter() {
            @Override
            @NonNullByDefault({})
            public void getValue(AccessibleControlEvent event) {
                event.result = text();
            }
        });
    }

    public ManualPage page() {
        return page;
    }

    /** The page's text as it is copied. */
    public String text() {
        return layout.text();
    }

    /** The offset of the paragraph, heading or row that the page was last scrolled to. */
    public int top() {
        return top;
    }

    /** Where in this control the character at an offset has its top left corner. */
    public Point locationOf(int offset) {
        TextBox box = layout.boxOf(offset).orElseThrow();
        Point inside = box.layout().getLocation(offset - box.start(), false);
        Rectangle viewport = viewport();
        return new Point(box.area().x + inside.x - viewport.x, box.area().y + inside.y - viewport.y);
    }

    /** Shows a page from an anchor on, with the words of a search marked and the first of them in sight. */
    void show(ManualPage shown, String anchor, ManualSearch marked) {
        page = shown;
        search = marked;
        selection.select(0, 0);
        getHorizontalBar().setSelection(0);
        layOut();
        int heading = layout.offsetOf(anchor);
        scrollTo(heading);
        search.matches(text()).stream()
                .mapToInt(MatchResult::start)
                .filter(offset -> offset >= heading)
                .min()
                .ifPresent(offset -> {
                    if (locationOf(offset).y > getClientArea().height - SCROLL_STEP) {
                        scrollTo(offset);
                    }
                });
    }

    void scrollTo(int offset) {
        top = offset;
        int y = layout.boxOf(offset).map(box -> box.area().y).orElse(0);
        getVerticalBar().setSelection(offset == 0 ? 0 : y - PageLayout.MARGIN / 2);
        redraw();
    }

    void scrollBy(int distance) {
        ScrollBar bar = getVerticalBar();
        bar.setSelection(bar.getSelection() + distance);
        top = layout.boxNearest(new Point(0, bar.getSelection() + PageLayout.MARGIN / 2))
                .map(TextBox::start)
                .orElse(0);
        redraw();
    }

    /** The offset that is nearest to the mouse. */
    int offsetAt(Event mouse) {
        Point point = onPage(mouse);
        return layout.boxNearest(point).map(box -> box.offsetAt(point)).orElse(0);
    }

    private Optional<Span> linkAt(Event mouse) {
        Point point = onPage(mouse);
        return layout.boxNearest(point).flatMap(box -> box.spanAt(point)).filter(this::canFollow);
    }

    /** A link to a file of the checkout that is no page, such as the licence, is shown as plain text. */
    private boolean canFollow(Span span) {
        return span.leadsToWeb()
                || !span.link().isEmpty()
                        && manual.page(page.address().resolve(span.link())).isPresent();
    }

    private void follow(Span span) {
        if (span.leadsToWeb()) {
            Program.launch(span.link());
        } else {
            onLink.accept(page.address().resolve(span.link()));
        }
    }

    private void scrollByKey(int key) {
        int screen = getVerticalBar().getPageIncrement();
        switch (key) {
            case SWT.ARROW_UP -> scrollBy(-SCROLL_STEP);
            case SWT.ARROW_DOWN -> scrollBy(SCROLL_STEP);
            case SWT.PAGE_UP -> scrollBy(-screen);
            case SWT.PAGE_DOWN, SWT.SPACE -> scrollBy(screen);
            case SWT.HOME -> scrollTo(0);
            case SWT.END -> scrollBy(layout.size().y);
            default -> {}
        }
    }

    private void paint(Event event) {
        if (!colours.equals(PageColours.on(getBackground()))) {
            layOut();
        }
        layout.draw(event.gc, viewport(), selection.from(), selection.to());
    }

    private void layOut() {
        colours = PageColours.on(getBackground());
        layout.dispose();
        layout = newLayout();
        getHorizontalBar().setVisible(layout.size().x > getClientArea().width);
        fit(getHorizontalBar(), layout.size().x, getClientArea().width);
        fit(getVerticalBar(), layout.size().y, getClientArea().height);
        scrollTo(top);
    }

    private PageLayout newLayout() {
        return new PageLayout(page, new Typesetter(resources, colours, this::canFollow, search), getClientArea().width);
    }

    private static void fit(ScrollBar bar, int whole, int shown) {
        bar.setValues(bar.getSelection(), 0, whole, shown, SCROLL_STEP, Math.max(SCROLL_STEP, shown - SCROLL_STEP));
    }

    private Rectangle viewport() {
        Rectangle area = getClientArea();
        return new Rectangle(
                getHorizontalBar().getSelection(), getVerticalBar().getSelection(), area.width, area.height);
    }

    private Point onPage(Event mouse) {
        Rectangle viewport = viewport();
        return new Point(mouse.x + viewport.x, mouse.y + viewport.y);
    }
}
