package org.centerpath.ui.help.internal.manual;

import java.util.List;

/** One of the things that a page stacks from top to bottom. A depth counts the lists and quotations around a block. */
public sealed interface ManualBlock {
    /** All the block's text, in reading order. */
    List<RichText> texts();

    /** A heading, whose level is 1 for the page's title. */
    record Heading(int level, String anchor, RichText text) implements ManualBlock {
        @Override
        public List<RichText> texts() {
            return List.of(text);
        }
    }

    /** Running text. The marker is the bullet or number of the list item that it begins, or else "". */
    record Paragraph(int depth, String marker, RichText text) implements ManualBlock {
        @Override
        public List<RichText> texts() {
            return List.of(text);
        }
    }

    /** Lines of code. */
    record Listing(int depth, RichText code) implements ManualBlock {
        @Override
        public List<RichText> texts() {
            return List.of(code);
        }
    }

    /** A table, whose first row holds the headings. All its rows are equally long. */
    record Cells(List<List<RichText>> rows) implements ManualBlock {
        @Override
        public List<RichText> texts() {
            return rows.stream().flatMap(List::stream).toList();
        }
    }

    /** An image, named by a link that counts from its page. */
    record Picture(String link, RichText caption) implements ManualBlock {
        @Override
        public List<RichText> texts() {
            return List.of(caption);
        }
    }
}
