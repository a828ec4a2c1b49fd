package org.centerpath.model.edit.sheet;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.centerpath.model.problem.Named;

/** The elements of a list that a sheet shows, sorted and filtered. An edit moves no row, and new elements go last. */
final class VisibleElements<T extends Named> {
    private final List<T> all;
    private List<T> shown;
    private Set<T> hidden = Set.of();
    private Optional<Predicate<T>> filter = Optional.empty();
    private Comparator<T> order = (a, b) -> 0;
    private int sortedColumn;
    private int direction;

    VisibleElements(List<T> all) {
        this.all = all;
        shown = all;
    }

    static boolean mentions(String text, String part) {
        return text.toLowerCase(Locale.ROOT).contains(part.strip().toLowerCase(Locale.ROOT));
    }

    int size() {
        return shown.size();
    }

    Optional<T> at(int row) {
        return row >= 0 && row < shown.size() ? Optional.of(shown.get(row)) : Optional.empty();
    }

    /** A copy of the rows from {@code first} to {@code last} inclusive, leaving out those that do not exist. */
    List<T> between(int first, int last) {
        int end = Math.max(0, Math.min(last + 1, shown.size()));
        return List.copyOf(shown.subList(Math.min(Math.max(first, 0), end), end));
    }

    int indexOf(Named element) {
        return shown.indexOf(element);
    }

    int direction(int column) {
        return column == sortedColumn ? direction : 0;
    }

    void sort(int column, Comparator<T> ascending) {
        direction = direction(column) == 0 ? 1 : direction > 0 ? -1 : 0;
        sortedColumn = column;
        order = direction > 0 ? ascending : ascending.reversed();
        rebuild();
    }

    void filter(Optional<Predicate<T>> test) {
        filter = test;
        rebuild();
    }

    void refresh() {
        if (shown != all) {
            var rows = new LinkedHashSet<>(shown);
            rows.removeIf(element -> element.eContainer() == null);
            all.stream().filter(element -> !hidden.contains(element)).forEach(rows::add);
            shown = new ArrayList<>(rows);
        }
    }

    private void rebuild() {
        hidden = filter.map(test -> all.stream().filter(test.negate()).collect(Collectors.toSet()))
                .orElse(Set.of());
        Stream<T> rows = all.stream().filter(element -> !hidden.contains(element));
        shown = direction != 0 ? rows.sorted(order).toList() : filter.isPresent() ? rows.toList() : all;
    }
}
