package org.centerpath.report;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.IntStream;

/** A dated HTML page of facts, tables and charts. It is one file with no script, and it fetches nothing. */
public final class Page {
    /** The most rows of a table that a page holds. A longer table keeps half as many from each end. */
    private static final int MOST_ROWS = 2000;

    private static final int CHART_WIDTH = 560;
    private static final int CHART_HEIGHT = 380;
    private static final int CHART_ZOOM = 2;
    private static final DateTimeFormatter DATE = DateTimeFormatter.ofPattern("yyyy-MM-dd HH:mmxxx", Locale.ROOT);

    private final String title;
    private final StringBuilder body = new StringBuilder();

    public Page(String title) {
        this.title = title;
        element("time", DATE.format(ZonedDateTime.now(ZoneId.systemDefault()))).element("h1", title);
    }

    public Page heading(String text) {
        return element("h2", text);
    }

    public Page paragraph(String text) {
        return element("p", text);
    }

    public Page facts(List<Summary.Line> lines) {
        body.append("<dl>\n");
        lines.forEach(line -> element("dt", line.label()).element("dd", line.text()));
        body.append("</dl>\n");
        return this;
    }

    /** Adds a chart under its title, unless it is empty. Charts that follow each other share a row. */
    public Page chart(Chart chart) {
        if (chart.isEmpty()) {
            return this;
        }
        body.append("<figure>");
        element("figcaption", chart.title());
        try {
            byte[] png = ChartImage.png(chart, Palette.LIGHT, CHART_WIDTH, CHART_HEIGHT, CHART_ZOOM);
            body.append("<img alt=\"" + escape(chart.title()) + "\" width=\"" + CHART_WIDTH + "\" height=\""
                    + CHART_HEIGHT + "\" src=\"data:image/png;base64,"
                    + Base64.getEncoder().encodeToString(png) + "\">");
        } catch (IOException | RuntimeException | LinkageError | InternalError e) {
            // A Java with no fonts throws any of these. The tables are still worth having.
            paragraph("This chart could not be drawn; Java may lack its fonts. " + e);
        }
        body.append("</figure>\n");
        return this;
    }

    /** Adds a table under its title, unless it is empty. */
    public Page table(Table table) {
        int rows = table.rows();
        if (rows == 0) {
            return this;
        }
        element("h3", table.title());
        body.append("<div class=\"table\"><table>\n<thead><tr>");
        for (Column column : table.columns()) {
            body.append("<th" + alignment(column) + " title=\"" + escape(column.help()) + "\">" + escape(column.label())
                    + "</th>");
        }
        body.append("</tr></thead>\n<tbody>\n");
        int head = Math.min(rows, MOST_ROWS / 2);
        int tail = Math.max(head, rows - MOST_ROWS / 2);
        IntStream.range(0, head).forEach(row -> row(table, row));
        if (tail > head) {
            body.append("<tr><td class=\"text\" colspan=\"" + table.columns().size() + "\">… " + (tail - head)
                    + " rows are left out here. CSV and XLSX exports hold them all.</td></tr>\n");
        }
        IntStream.range(tail, rows).forEach(row -> row(table, row));
        body.append("</tbody></table></div>\n");
        return this;
    }

    /** Writes the page in UTF-8. */
    public void write(OutputStream out) throws IOException {
        String page = """
                <!DOCTYPE html>
                <html lang="en">
                <head>
                <meta charset="utf-8">
                <meta name="viewport" content="width=device-width, initial-scale=1">
                <meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src data:; style-src 'unsafe-inline'">
                <title>%s</title>
                <style>
                %s</style>
                </head>
                <body>
                %s<footer>Made by Centerpath</footer>
                </body>
                </html>
                """.formatted(escape(title), styleSheet(), body);
        out.write(page.getBytes(StandardCharsets.UTF_8));
    }

    private void row(Table table, int row) {
        body.append("<tr>");
        for (int c = 0; c < table.columns().size(); c++) {
            body.append("<td" + alignment(table.columns().get(c)) + ">" + escape(table.display(row, c)) + "</td>");
        }
        body.append("</tr>\n");
    }

    private Page element(String tag, String text) {
        body.append("<" + tag + ">" + escape(text) + "</" + tag + ">\n");
        return this;
    }

    private static String alignment(Column column) {
        return column.style() == Style.TEXT ? " class=\"text\"" : "";
    }

    private static String styleSheet() throws IOException {
        try (InputStream in = Page.class.getResourceAsStream("page.css")) {
            return new String(Objects.requireNonNull(in).readAllBytes(), StandardCharsets.UTF_8);
        }
    }

    private static String escape(String text) {
        return TextTable.printable(text)
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;")
                .replace("'", "&#39;");
    }
}
