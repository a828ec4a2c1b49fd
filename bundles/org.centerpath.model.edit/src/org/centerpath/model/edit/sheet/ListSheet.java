package org.centerpath.model.edit.sheet;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import org.centerpath.model.edit.Edits;
import org.centerpath.model.edit.InputException;
import org.centerpath.model.edit.sheet.SheetColumn.Content;
import org.centerpath.model.problem.Named;
import org.centerpath.tabular.Labels;
import org.eclipse.emf.ecore.EAttribute;

/** A sheet with a row for each element of a list, and a column for each property of the elements. */
abstract sealed class ListSheet<T extends Named> implements Sheet permits VariableSheet, ConstraintSheet {
    /** Other headings that people give to the columns. */
    private static final Map<String, String> SYNONYMS = Map.of(
            "", "name",
            "variable", "name",
            "lower bound", "lower",
            "min", "lower",
            "upper bound", "upper",
            "max", "upper",
            "cost", "objective",
            "profit", "objective",
            "note", "description");

    private final VisibleElements<T> visible;
    private final List<ListColumn<T>> properties;

    ListSheet(List<T> elements, List<ListColumn<T>> properties) {
        this.visible = new VisibleElements<>(elements);
        this.properties = properties;
    }

    abstract T add(Edits edits);

    /** The element with this name, which is added if there is none. */
    abstract T named(Edits edits, String name) throws InputException;

    boolean matches(T element, String filter) {
        return VisibleElements.mentions(element.getName(), filter)
                || VisibleElements.mentions(element.getDescription(), filter);
    }

    Optional<T> at(int row) {
        return visible.at(row);
    }

    @Override
    public int rows() {
        return visible.size() + 1;
    }

    @Override
    public int columns() {
        return properties.size();
    }

    @Override
    public SheetColumn column(int column) {
        return properties.get(column).column();
    }

    @Override
    public String text(CellAddress cell) {
        return at(cell.row()).map(properties.get(cell.column()).text()).orElse("");
    }

    @Override
    public Optional<String> whyReadOnly(CellAddress cell) {
        return Optional.empty();
    }

    @Override
    public Optional<Named> element(CellAddress cell) {
        return at(cell.row()).map(Named.class::cast);
    }

    @Override
    public boolean states(CellAddress cell, EAttribute limit) {
        return properties.get(cell.column()).attributes().contains(limit);
    }

    @Override
    public Optional<CellAddress> find(Named element) {
        int row = visible.indexOf(element);
        return row < 0 ? Optional.empty() : Optional.of(new CellAddress(row, 0));
    }

    @Override
    public Supplier<Optional<CellAddress>> follow(CellAddress cell) {
        Optional<T> element = at(cell.row());
        return () -> Optional.of(element.map(visible::indexOf).orElse(rows() - 1))
                .filter(row -> row >= 0)
                .map(row -> new CellAddress(row, cell.column()));
    }

    /** Under a row of headings, each cell goes to its heading's column, and a row with a name goes to that element. */
    @Override
    public void write(Edits edits, CellAddress corner, List<List<String>> texts) throws InputException {
        List<Integer> headed = texts.size() > 1 ? columnsUnder(texts.get(0), corner.column()) : List.of();
        IntUnaryOperator columnOf = headed.isEmpty() ? j -> corner.column() + j : j -> elementOr(headed, j, columns());
        int first = headed.isEmpty() ? 0 : 1;
        int names = headed.indexOf(0);
        List<List<String>> lines = ClipboardText.settleNumbers(texts.subList(first, texts.size()), this, columnOf);
        List<T> targets = names < 0 ? visible.between(corner.row(), corner.row() + lines.size() - 1) : List.of();
        for (int i = 0; i < lines.size(); i++) {
            List<String> line = lines.get(i);
            if (i >= targets.size() && line.stream().allMatch(String::isBlank)) {
                continue;
            }
            String name = elementOr(line, names, "").strip();
            boolean isNew = i >= targets.size() && name.isEmpty();
            int j = names;
            try {
                T element = isNew ? add(edits) : name.isEmpty() ? targets.get(i) : named(edits, name);
                for (j = 0; j < line.size(); j++) {
                    set(edits, element, columnOf.applyAsInt(j), line.get(j), isNew);
                }
            } catch (InputException e) {
                throw ClipboardText.locate(e, texts, first + i, j);
            }
        }
    }

    /** A new element keeps its defaults where the text is blank. */
    void set(Edits edits, T element, int column, String text, boolean isNew) throws InputException {
        if (text.isBlank() && (isNew || column >= columns())) {
            return;
        }
        if (column >= columns()) {
            throw new InputException("There is no column for '" + text + "'.");
        }
        properties.get(column).setter().set(edits, element, text);
    }

    private static <E> E elementOr(List<E> list, int index, E other) {
        return index >= 0 && index < list.size() ? list.get(index) : other;
    }

    /** The columns that a line of headings names, or none if it is no such line. */
    private List<Integer> columnsUnder(List<String> line, int left) {
        List<String> headings = properties.stream()
                .map(property -> Labels.words(property.column().heading()))
                .toList();
        List<Integer> found = line.stream()
                .map(Labels::words)
                .map(words -> headings.indexOf(SYNONYMS.getOrDefault(words, words)))
                .toList();
        // A single word such as "start" is a heading only above its own column, since it may be a name too.
        boolean isCertain = line.size() > 1 || headings.get(left).equals(Labels.words(line.get(0)));
        boolean isWhole = !found.contains(-1) && line.stream().skip(1).noneMatch(String::isBlank);
        return isCertain && isWhole && Set.copyOf(found).size() == found.size() ? found : List.of();
    }

    @Override
    public List<T> rowsIn(CellRange range) {
        return visible.between(range.top(), range.bottom());
    }

    @Override
    public void clear(Edits edits, CellRange range) throws InputException {
        Content first = column(range.left()).content();
        if (first == Content.NAME || first == Content.ALGEBRA) {
            edits.delete(rowsIn(range));
            return;
        }
        for (T element : rowsIn(range)) {
            for (int j = range.left(); j <= range.right(); j++) {
                set(edits, element, j, "", false);
            }
        }
    }

    @Override
    public void sort(int column) {
        visible.sort(column, properties.get(column).order());
    }

    @Override
    public int direction(int column) {
        return visible.direction(column);
    }

    @Override
    public void filter(String text) {
        visible.filter(text.isBlank() ? Optional.empty() : Optional.of(element -> matches(element, text)));
    }

    @Override
    public void refresh() {
        visible.refresh();
    }
}
