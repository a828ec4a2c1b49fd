package org.centerpath.model.edit.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import org.centerpath.core.Checkpoint;
import org.centerpath.model.edit.text.Dialect.Style;
import org.centerpath.model.edit.text.Dialect.Word;

/** Lists the sections of LP or MPS text, each with the constraints or variables that it names. */
public final class TextOutline {
    /** A longer list is of no use for finding one's way, and is slow to show. */
    private static final int MOST_ENTRIES = 1000;

    private final Dialect dialect;
    private final List<Entry> top = new ArrayList<>();
    private List<Entry> current = top;
    private String section = "";
    private String lastName = "";

    /**
     * A part of a text.
     *
     * @param start where the part starts
     * @param name the word that stands for the part
     */
    public record Entry(String label, int start, Span name, List<Entry> children) {}

    private TextOutline(Dialect dialect) {
        this.dialect = dialect;
    }

    /** The outline of a text whose file's name selects this dialect. lp_solve's format has no sections. */
    public static List<Entry> of(Dialect named, String text, Checkpoint checkpoint) {
        WordScanner scanner = WordScanner.of(named, text);
        var outline = new TextOutline(scanner.dialect());
        Matcher line = WordScanner.LINE.matcher(text);
        for (int number = 0; line.find(); number++) {
            checkpoint.check();
            List<Word> words = scanner.words(number, line.group().stripTrailing(), line.start()).stream()
                    .filter(word -> word.style() != Style.COMMENT)
                    .toList();
            if (!words.isEmpty()) {
                outline.read(words, line.start());
            }
        }
        return outline.top;
    }

    private void read(List<Word> words, int start) {
        Word first = words.get(0);
        if (dialect == Dialect.LP_SOLVE) {
            words.stream()
                    .filter(word -> word.style() == Style.KEYWORD || word.style() == Style.LABEL)
                    .forEach(word -> add(word, word.span().start()));
            return;
        }
        if (first.style() == Style.KEYWORD) {
            section = first.text().toUpperCase(Locale.ROOT);
            lastName = "";
            current = new ArrayList<>();
            top.add(new Entry(first.text(), start, first.span(), current));
        }
        if (dialect != Dialect.MPS && !section.startsWith("BOUND")) {
            words.stream()
                    .filter(word -> word.style() == Style.LABEL)
                    .forEach(word -> add(word, word.span().start()));
        } else if (first.style() != Style.KEYWORD) {
            nameIn(words).ifPresent(word -> add(word, start));
        }
    }

    /** The name that a line of MPS, or of LP's bounds, is about. */
    private Optional<Word> nameIn(List<Word> words) {
        if (dialect != Dialect.MPS) {
            return words.stream().filter(word -> word.style() == Style.NAME).findFirst();
        }
        int index =
                switch (section) {
                    case "ROWS" -> 1;
                    case "COLUMNS" -> words.stream().anyMatch(word -> "'MARKER'".equals(word.text())) ? -1 : 0;
                    case "BOUNDS" -> words.size() - (NameLocations.takesValue(words.get(0)) ? 2 : 1);
                    default -> -1;
                };
        return index >= 0 && index < words.size() ? Optional.of(words.get(index)) : Optional.empty();
    }

    /** Lines that go on with the same name make one entry. */
    private void add(Word name, int start) {
        if (current.size() <= MOST_ENTRIES && !name.text().equals(lastName)) {
            String label = current.size() < MOST_ENTRIES ? name.text() : name.text() + " and the rest";
            current.add(new Entry(label, start, name.span(), List.of()));
        }
        lastName = name.text();
    }
}
