package org.centerpath.ui.help.internal;

import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import org.centerpath.ui.help.internal.manual.ManualSearch;
import org.centerpath.ui.help.internal.manual.RichText;
import org.centerpath.ui.help.internal.manual.RichText.Emphasis;
import org.centerpath.ui.help.internal.manual.RichText.Span;
import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.ResourceManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.TextLayout;
import org.eclipse.swt.graphics.TextStyle;

/**
 * Gives text its fonts and colours. Each style's {@code data} is the span that it was made for.
 *
 * @param canFollow tells whether a span is a link that leads anywhere
 * @param search whose words are marked
 */
record Typesetter(ResourceManager resources, PageColours colours, Predicate<Span> canFollow, ManualSearch search) {
    private static final int LINE_GAP = 3;

    /** What a text is on its page. Its size is relative to that of the system's font. */
    enum Role {
        TITLE(1.9, SWT.BOLD),
        SECTION(1.4, SWT.BOLD),
        SUBSECTION(1.15, SWT.BOLD),
        BODY(1.05, SWT.NORMAL),
        CELL(1, SWT.NORMAL),
        COLUMN_HEADING(1, SWT.BOLD),
        LISTING(1, SWT.NORMAL),
        CAPTION(1, SWT.ITALIC);

        private final double size;
        private final int style;

        Role(double size, int style) {
            this.size = size;
            this.style = style;
        }
    }

    /** A layout with no width set, which the caller disposes of. */
    TextLayout set(RichText text, Role role) {
        var layout = new TextLayout(resources.getDevice());
        layout.setFont(font(role, Set.of()));
        layout.setSpacing(LINE_GAP);
        layout.setText(text.text());
        int start = 0;
        for (Span span : text.spans()) {
            int end = start + span.text().length();
            layout.setStyle(style(span, role), start, end - 1);
            start = end;
        }
        for (MatchResult match : search.matches(text.text())) {
            for (int offset = match.start(); offset < match.end(); offset++) {
                var marked = new TextStyle(layout.getStyle(offset));
                marked.background = colours.found();
                layout.setStyle(marked, offset, offset);
            }
        }
        return layout;
    }

    private TextStyle style(Span span, Role role) {
        var style = new TextStyle();
        style.data = span;
        style.font = font(role, span.emphasis());
        style.foreground = role == Role.CAPTION ? colours.caption() : colours.text();
        if (canFollow.test(span)) {
            style.foreground = colours.link();
            style.underline = true;
        }
        if (span.emphasis().contains(Emphasis.CODE)) {
            style.background = colours.shade();
        }
        return style;
    }

    private Font font(Role role, Set<Emphasis> emphasis) {
        boolean isCode = role == Role.LISTING || emphasis.contains(Emphasis.CODE);
        double points =
                role.size * JFaceResources.getDefaultFont().getFontData()[0].getHeight();
        return resources.get(FontDescriptor.createFrom(
                        (isCode ? JFaceResources.getTextFont() : JFaceResources.getDefaultFont()).getFontData())
                .setHeight((int) (isCode ? Math.floor(points) : Math.round(points)))
                .setStyle(role.style
                        | (emphasis.contains(Emphasis.BOLD) ? SWT.BOLD : 0)
                        | (emphasis.contains(Emphasis.ITALIC) ? SWT.ITALIC : 0)));
    }
}
