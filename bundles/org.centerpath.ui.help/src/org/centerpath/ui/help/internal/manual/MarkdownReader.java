package org.centerpath.ui.help.internal.manual;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.centerpath.ui.help.internal.manual.RichText.Span;
import org.commonmark.ext.gfm.tables.TableBlock;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.node.BlockQuote;
import org.commonmark.node.Code;
import org.commonmark.node.Emphasis;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.HardLineBreak;
import org.commonmark.node.Heading;
import org.commonmark.node.HtmlInline;
import org.commonmark.node.Image;
import org.commonmark.node.IndentedCodeBlock;
import org.commonmark.node.Link;
import org.commonmark.node.ListBlock;
import org.commonmark.node.Node;
import org.commonmark.node.OrderedList;
import org.commonmark.node.Paragraph;
import org.commonmark.node.SoftLineBreak;
import org.commonmark.node.StrongEmphasis;
import org.commonmark.node.Text;
import org.commonmark.parser.Parser;

/** Flattens the tree of a CommonMark document with GitHub's tables into a sequence of blocks. */
final class MarkdownReader {
    private static final Parser PARSER =
            Parser.builder().extensions(List.of(TablesExtension.create())).build();

    private final List<ManualBlock> blocks = new ArrayList<>();
    private final Set<String> anchors = new HashSet<>();

    private MarkdownReader() {}

    static List<ManualBlock> read(String markdown) {
        var reader = new MarkdownReader();
        reader.addChildren(PARSER.parse(markdown), 0, "");
        return List.copyOf(reader.blocks);
    }

    private void addChildren(Node parent, int depth, String marker) {
        for (Node child : children(parent)) {
            add(child, depth, child.getPrevious() == null ? marker : "");
        }
    }

    private void add(Node node, int depth, String marker) {
        if (node instanceof Heading heading) {
            RichText text = text(heading);
            blocks.add(new ManualBlock.Heading(heading.getLevel(), anchor(text.text()), text));
        } else if (node instanceof Paragraph) {
            blocks.add(
                    node.getFirstChild() instanceof Image image && image.getNext() == null
                            ? new ManualBlock.Picture(image.getDestination(), text(image))
                            : new ManualBlock.Paragraph(depth, marker, text(node)));
        } else if (node instanceof FencedCodeBlock code) {
            addListing(code.getLiteral(), depth);
        } else if (node instanceof IndentedCodeBlock code) {
            addListing(code.getLiteral(), depth);
        } else if (node instanceof ListBlock) {
            addItems(node, depth + 1);
        } else if (node instanceof BlockQuote) {
            addChildren(node, depth + 1, "");
        } else if (node instanceof TableBlock) {
            blocks.add(new ManualBlock.Cells(children(node).stream()
                    .flatMap(headOrBody -> children(headOrBody).stream())
                    .map(row -> children(row).stream().map(MarkdownReader::text).toList())
                    .toList()));
        }
    }

    private void addListing(String code, int depth) {
        blocks.add(new ManualBlock.Listing(depth, RichText.plain(code.stripTrailing())));
    }

    private void addItems(Node list, int depth) {
        List<Node> items = children(list);
        for (int k = 0; k < items.size(); k++) {
            String marker = list instanceof OrderedList ordered ? (ordered.getMarkerStartNumber() + k) + "." : "•";
            addChildren(items.get(k), depth, marker);
        }
    }

    /** GitHub's rule, so that one link works there and here: lower case, no punctuation, and hyphens for spaces. */
    private String anchor(String heading) {
        String stem = heading.toLowerCase(Locale.ROOT)
                .replaceAll("[^\\p{L}\\p{M}\\p{Nd}_ -]", "")
                .replace(' ', '-');
        String anchor = stem;
        for (int repeat = 1; !anchors.add(anchor); repeat++) {
            anchor = stem + "-" + repeat;
        }
        return anchor;
    }

    private static RichText text(Node parent) {
        var spans = new ArrayList<Span>();
        addSpans(parent, Set.of(), "", spans);
        return new RichText(List.copyOf(spans));
    }

    private static void addSpans(Node parent, Set<RichText.Emphasis> emphasis, String link, List<Span> spans) {
        for (Node node : children(parent)) {
            if (node instanceof Text text) {
                spans.add(new Span(text.getLiteral(), emphasis, link));
            } else if (node instanceof HtmlInline html) {
                spans.add(new Span(html.getLiteral(), emphasis, link));
            } else if (node instanceof Code code) {
                spans.add(new Span(code.getLiteral(), with(emphasis, RichText.Emphasis.CODE), link));
            } else if (node instanceof SoftLineBreak) {
                spans.add(new Span(" ", emphasis, link));
            } else if (node instanceof HardLineBreak) {
                spans.add(new Span("\n", emphasis, link));
            } else if (node instanceof StrongEmphasis) {
                addSpans(node, with(emphasis, RichText.Emphasis.BOLD), link, spans);
            } else if (node instanceof Emphasis) {
                addSpans(node, with(emphasis, RichText.Emphasis.ITALIC), link, spans);
            } else {
                addSpans(node, emphasis, node instanceof Link inner ? inner.getDestination() : link, spans);
            }
        }
    }

    private static Set<RichText.Emphasis> with(Set<RichText.Emphasis> emphasis, RichText.Emphasis added) {
        Set<RichText.Emphasis> all = EnumSet.of(added);
        all.addAll(emphasis);
        return all;
    }

    private static List<Node> children(Node parent) {
        var children = new ArrayList<Node>();
        for (Node child = parent.getFirstChild(); child != null; child = child.getNext()) {
            children.add(child);
        }
        return children;
    }
}
