package org.centerpath.ui.help.internal.manual;

import java.util.List;
import org.centerpath.ui.help.internal.manual.ManualBlock.Heading;
import org.centerpath.ui.help.internal.manual.RichText.Span;

/** One Markdown file of the manual. */
public record ManualPage(String path, List<ManualBlock> blocks) {
    public static ManualPage parse(String path, String markdown) {
        return new ManualPage(path, MarkdownReader.read(markdown));
    }

    public ManualAddress address() {
        return new ManualAddress(path, "");
    }

    public String title() {
        return headings().stream()
                .map(heading -> heading.text().text())
                .findFirst()
                .orElse(path);
    }

    public List<Heading> headings() {
        return blocks.stream()
                .filter(Heading.class::isInstance)
                .map(block -> (Heading) block)
                .toList();
    }

    /** Where the page's links lead, except for those to the web. */
    public List<ManualAddress> links() {
        return blocks.stream()
                .flatMap(block -> block.texts().stream())
                .flatMap(text -> text.spans().stream())
                .filter(span -> !span.link().isEmpty() && !span.leadsToWeb())
                .map(Span::link)
                .map(address()::resolve)
                .toList();
    }
}
