package org.centerpath.ui.help.internal;

import java.util.Optional;
import org.centerpath.ui.help.internal.manual.RichText.Span;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.graphics.TextLayout;
import org.eclipse.swt.graphics.TextStyle;

/**
 * A text at its place on a page.
 *
 * @param area the text's rectangle, which for a cell is as high as its row
 * @param start the offset of its first character in the text of the whole page
 */
record TextBox(TextLayout layout, Rectangle area, int start) {
    int end() {
        return start + layout.getText().length();
    }

    /** Draws the text, with the page's characters from one offset up to another as selected. */
    void draw(GC gc, Point scroll, int from, int to, PageColours colours) {
        int x = area.x - scroll.x;
        int y = area.y - scroll.y;
        int first = Math.max(from, start) - start;
        int last = Math.min(to, end()) - start - 1;
        if (first <= last) {
            layout.draw(gc, x, y, first, last, colours.text(), colours.selection());
        } else {
            layout.draw(gc, x, y);
        }
    }

    /** The page's offset of the gap between characters that is nearest to a point. */
    int offsetAt(Point point) {
        if (point.y < area.y) {
            return start;
        }
        if (point.y >= area.y + layout.getBounds().height) {
            return end();
        }
        int[] trailing = new int[1];
        return start + layout.getOffset(point.x - area.x, point.y - area.y, trailing) + trailing[0];
    }

    /** The span whose letters lie under a point. */
    Optional<Span> spanAt(Point point) {
        var inside = new Point(point.x - area.x, point.y - area.y);
        int offset = layout.getOffset(inside, null);
        if (offset >= end() - start
                || !layout.getLineBounds(layout.getLineIndex(offset)).contains(inside)) {
            return Optional.empty();
        }
        TextStyle style = layout.getStyle(offset);
        return style != null && style.data instanceof Span span ? Optional.of(span) : Optional.empty();
    }

    int verticalDistance(Point point) {
        return Math.max(0, Math.max(area.y - point.y, point.y - area.y - area.height));
    }

    int horizontalDistance(Point point) {
        return Math.max(0, Math.max(area.x - point.x, point.x - area.x - area.width));
    }
}
