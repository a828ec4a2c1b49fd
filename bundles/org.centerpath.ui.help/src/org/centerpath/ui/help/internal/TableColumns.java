package org.centerpath.ui.help.internal;

import java.util.Arrays;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.eclipse.swt.graphics.TextLayout;

/**
 * Shares a width among a table's columns, as a web browser does. Each column gets what its longest word needs. What is
 * left is divided in proportion to how much more each would need to keep all its cells on one line.
 */
final class TableColumns {
    private static final Pattern WORD = Pattern.compile("\\S+");

    /** A word that is wider than this, such as a path, may be broken. */
    private static final int MAX_WORD = 240;

    /** Measuring rounds down, and a word that lacks a fraction of a point would be broken. */
    private static final int ROUNDING = 2;

    private TableColumns() {}

    /** The cells must have no width set. The columns are wider than the room only if their words need that. */
    static int[] widths(List<List<TextLayout>> rows, int room) {
        int columns = rows.get(0).size();
        int[] least = new int[columns];
        int[] most = new int[columns];
        for (List<TextLayout> row : rows) {
            for (int column = 0; column < columns; column++) {
                TextLayout cell = row.get(column);
                least[column] = Math.max(least[column], Math.min(MAX_WORD, widestWord(cell)) + ROUNDING);
                most[column] = Math.max(most[column], cell.getBounds().width + ROUNDING);
            }
        }
        int needed = Arrays.stream(least).sum();
        int wanted = Arrays.stream(most).sum() - needed;
        double share = Math.max(0, Math.min(1, (room - needed) / Math.max(1.0, wanted)));
        int[] widths = new int[columns];
        Arrays.setAll(widths, column -> least[column] + (int) (share * (most[column] - least[column])));
        return widths;
    }

    private static int widestWord(TextLayout cell) {
        return WORD.matcher(cell.getText())
                .results()
                .mapToInt((MatchResult word) ->
                        cell.getLocation(word.end() - 1, true).x - cell.getLocation(word.start(), false).x)
                .max()
                .orElse(0);
    }
}
