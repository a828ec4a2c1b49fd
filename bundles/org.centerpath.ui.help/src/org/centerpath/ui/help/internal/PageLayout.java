package org.centerpath.ui.help.internal;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.centerpath.ui.help.internal.Typesetter.Role;
import org.centerpath.ui.help.internal.manual.Manual;
import org.centerpath.ui.help.internal.manual.ManualBlock;
import org.centerpath.ui.help.internal.manual.ManualPage;
import org.centerpath.ui.help.internal.manual.RichText;
import org.eclipse.core.runtime.ILog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.SWTException;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.graphics.TextLayout;

/** A page that is set at one width: where each text, panel and picture lies. Lengths are in SWT's points. */
final class PageLayout {
    static final int MARGIN = 24;

    /** Longer lines are hard to read, so only tables and listings may be wider. */
    private static final int MAX_LINE = 860;

    private static final int MIN_LINE = 200;
    private static final int INDENT = 28;
    private static final int GAP = 12;
    private static final int PADDING = 8;

    private final Typesetter typesetter;
    private final int room;
    private final int line;
    private final StringBuilder text = new StringBuilder();
    private final List<TextBox> boxes = new ArrayList<>();
    private final List<Panel> panels = new ArrayList<>();
    private final List<Figure> figures = new ArrayList<>();
    private final Map<String, Integer> anchors = new HashMap<>();
    private int bottom = GAP;
    private int right;

    private record Panel(Rectangle area, Color colour) {}

    private record Figure(Rectangle area, Image image) {}

    PageLayout(ManualPage page, Typesetter typesetter, int width) {
        this.typesetter = typesetter;
        room = Math.max(MIN_LINE, width - 2 * MARGIN);
        line = Math.min(MAX_LINE, room);
        for (ManualBlock block : page.blocks()) {
            if (block instanceof ManualBlock.Heading heading) {
                addHeading(heading);
            } else if (block instanceof ManualBlock.Paragraph paragraph) {
                addParagraph(paragraph);
            } else if (block instanceof ManualBlock.Listing listing) {
                addListing(listing);
            } else if (block instanceof ManualBlock.Cells table) {
                addTable(table.rows());
            } else if (block instanceof ManualBlock.Picture picture) {
                addImage(page.address().resolve(picture.link()).path());
                addLines(picture.caption(), Role.CAPTION, 0);
            }
            bottom += GAP;
        }
    }

    Point size() {
        return new Point(right + MARGIN, bottom + GAP);
    }

    /** The page's text as it is copied: a line for each paragraph or row, with tabs between cells. */
    String text() {
        return text.toString();
    }

    /** The offset in that text of the heading with an anchor, or 0 if there is none. */
    int offsetOf(String anchor) {
        return anchors.getOrDefault(anchor, 0);
    }

    /** The text that holds the character at an offset. */
    Optional<TextBox> boxOf(int offset) {
        return boxes.stream().filter(box -> box.end() >= offset).findFirst();
    }

    Optional<TextBox> boxNearest(Point point) {
        return boxes.stream()
                .min(Comparator.comparingInt((TextBox box) -> box.verticalDistance(point))
                        .thenComparingInt(box -> box.horizontalDistance(point)));
    }

    /** Draws the part of the page that a viewport shows, with the characters between two offsets as selected. */
    void draw(GC gc, Rectangle viewport, int from, int to) {
        var scroll = new Point(viewport.x, viewport.y);
        for (Panel panel : panels) {
            Rectangle area = panel.area();
            if (area.intersects(viewport)) {
                gc.setBackground(panel.colour());
                gc.fillRectangle(area.x - scroll.x, area.y - scroll.y, area.width, area.height);
            }
        }
        boxes.stream()
                .filter(box -> box.area().intersects(viewport))
                .forEach(box -> box.draw(gc, scroll, from, to, typesetter.colours()));
        gc.setInterpolation(SWT.HIGH);
        for (Figure figure : figures) {
            Rectangle area = figure.area();
            if (area.intersects(viewport)) {
                gc.drawImage(figure.image(), area.x - scroll.x, area.y - scroll.y, area.width, area.height);
            }
        }
    }

    void dispose() {
        boxes.forEach(box -> box.layout().dispose());
        figures.forEach(figure -> figure.image().dispose());
    }

    private void addHeading(ManualBlock.Heading heading) {
        Role role =
                switch (heading.level()) {
                    case 1 -> Role.TITLE;
                    case 2 -> Role.SECTION;
                    default -> Role.SUBSECTION;
                };
        anchors.put(heading.anchor(), text.length());
        bottom += role == Role.SECTION ? GAP : GAP / 2;
        addLines(heading.text(), role, 0);
        if (role != Role.SUBSECTION) {
            bottom += PADDING / 2;
            addRule(line);
        }
    }

    private void addParagraph(ManualBlock.Paragraph paragraph) {
        int indent = paragraph.depth() * INDENT;
        if (!paragraph.marker().isEmpty()) {
            TextLayout marker = typesetter.set(RichText.plain(paragraph.marker()), Role.BODY);
            Rectangle size = marker.getBounds();
            place(marker, new Rectangle(MARGIN + indent - PADDING - size.width, bottom, size.width, size.height), ' ');
        }
        addLines(paragraph.text(), Role.BODY, indent);
    }

    private void addLines(RichText content, Role role, int indent) {
        TextLayout layout = typesetter.set(content, role);
        layout.setWidth(Math.max(INDENT, line - indent));
        int height = layout.getBounds().height;
        place(layout, new Rectangle(MARGIN + indent, bottom, layout.getWidth(), height), '\n');
        bottom += height;
    }

    /** Code is never wrapped, since its line breaks and columns have meaning. */
    private void addListing(ManualBlock.Listing listing) {
        TextLayout layout = typesetter.set(listing.code(), Role.LISTING);
        Rectangle size = layout.getBounds();
        int indent = listing.depth() * INDENT;
        int width = Math.max(line - indent, size.width + 2 * GAP);
        var panel = new Rectangle(MARGIN + indent, bottom, width, size.height + 2 * PADDING);
        panels.add(new Panel(panel, typesetter.colours().shade()));
        place(layout, new Rectangle(panel.x + GAP, bottom + PADDING, size.width, size.height), '\n');
        bottom += panel.height;
    }

    private void addTable(List<List<RichText>> rows) {
        var cells = new ArrayList<List<TextLayout>>();
        for (List<RichText> row : rows) {
            Role role = cells.isEmpty() ? Role.COLUMN_HEADING : Role.CELL;
            cells.add(row.stream().map(cell -> typesetter.set(cell, role)).toList());
        }
        int allPadding = 2 * PADDING * rows.get(0).size();
        int[] widths = TableColumns.widths(cells, room - allPadding);
        int width = Arrays.stream(widths).sum() + allPadding;
        for (int index = 0; index < cells.size(); index++) {
            int top = bottom;
            addRow(cells.get(index), widths);
            if (index == 0) {
                panels.add(new Panel(
                        new Rectangle(MARGIN, top, width, bottom - top),
                        typesetter.colours().shade()));
            }
            addRule(width);
        }
    }

    private void addRow(List<TextLayout> row, int[] widths) {
        int height = 0;
        for (int column = 0; column < widths.length; column++) {
            row.get(column).setWidth(widths[column]);
            height = Math.max(height, row.get(column).getBounds().height);
        }
        int x = MARGIN + PADDING;
        for (int column = 0; column < widths.length; column++) {
            char separator = column + 1 < widths.length ? '\t' : '\n';
            place(row.get(column), new Rectangle(x, bottom + PADDING / 2, widths[column], height), separator);
            x += widths[column] + 2 * PADDING;
        }
        bottom += height + PADDING;
    }

    /** An image that cannot be read leaves only its caption. */
    private void addImage(String path) {
        try {
            var image = new Image(typesetter.resources().getDevice(), new ByteArrayInputStream(Manual.read(path)));
            Rectangle size = image.getBounds();
            int width = Math.min(size.width, room);
            var area = new Rectangle(MARGIN, bottom, width, size.height * width / size.width);
            figures.add(new Figure(area, image));
            panels.add(new Panel(
                    new Rectangle(area.x - 1, area.y - 1, area.width + 2, area.height + 2),
                    typesetter.colours().rule()));
            bottom += area.height + PADDING;
        } catch (IOException | SWTException e) {
            ILog.of(PageLayout.class).warn("The image " + path + " could not be read.", e);
        }
    }

    private void addRule(int width) {
        panels.add(new Panel(
                new Rectangle(MARGIN, bottom++, width, 1), typesetter.colours().rule()));
    }

    private void place(TextLayout layout, Rectangle area, char separator) {
        boxes.add(new TextBox(layout, area, text.length()));
        text.append(layout.getText()).append(separator);
        right = Math.max(right, area.x + area.width);
    }
}
