package org.centerpath.model.edit.sheet;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.centerpath.model.edit.Edits;
import org.centerpath.model.edit.InputException;
import org.centerpath.model.edit.sheet.Column.Content;
import org.centerpath.model.problem.Named;
import org.eclipse.emf.ecore.EAttribute;

/** A sheet with a row for each element of a list, and a column for each of its fields. */
abstract sealed class ListSheet<T extends Named> implements Sheet permits VariableSheet, ConstraintSheet {
    private final View<T> view;
    private final List<Field<T>> fields;

    ListSheet(List<T> elements, List<Field<T>> fields) {
        this.view = new View<>(elements);
        this.fields = fields;
    }

    abstract T add(Edits edits);

    boolean matches(T element, String filter) {
        return View.mentions(element.getName(), filter) || View.mentions(element.getDescription(), filter);
    }

    Optional<T> at(int row) {
        return view.at(row);
    }

    @Override
    public int rows() {
        return view.size() + 1;
    }

    @Override
    public int columns() {
        return fields.size();
    }

    @Override
    public Column column(int column) {
        return fields.get(column).column();
    }

    @Override
    public String text(Cell cell) {
        return at(cell.row()).map(fields.get(cell.column()).text()).orElse("");
    }

    @Override
    public Optional<String> objection(Cell cell) {
        return Optional.empty();
    }

    @Override
    public Optional<Named> element(Cell cell) {
        return at(cell.row()).map(Named.class::cast);
    }

    @Override
    public boolean states(Cell cell, EAttribute limit) {
        return fields.get(cell.column()).attributes().contains(limit);
    }

    @Override
    public Optional<Cell> find(Named element) {
        int row = view.indexOf(element);
        return row < 0 ? Optional.empty() : Optional.of(new Cell(row, 0));
    }

    @Override
    public void write(Edits edits, Cell corner, List<List<String>> texts) throws InputException {
        List<List<String>> lines =
                texts.size() > 1 && isHeader(texts.get(0), corner.column()) ? texts.subList(1, texts.size()) : texts;
        List<T> targets = view.between(corner.row(), corner.row() + lines.size() - 1);
        for (int i = 0; i < lines.size(); i++) {
            List<String> line = lines.get(i);
            if (i >= targets.size() && line.stream().allMatch(String::isBlank)) {
                continue;
            }
            T element = i < targets.size() ? targets.get(i) : add(edits);
            for (int j = 0; j < line.size(); j++) {
                try {
                    set(edits, element, corner.column() + j, line.get(j), i >= targets.size());
                } catch (InputException e) {
                    throw Tsv.locate(e, texts, texts.size() - lines.size() + i, j);
                }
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
        fields.get(column).setter().set(edits, element, text);
    }

    private boolean isHeader(List<String> line, int left) {
        return left + line.size() <= columns()
                && IntStream.range(0, line.size())
                        .allMatch(j -> line.get(j)
                                .strip()
                                .equalsIgnoreCase(column(left + j).heading()));
    }

    @Override
    public List<T> rowsIn(Block block) {
        return view.between(block.top(), block.bottom());
    }

    @Override
    public void clear(Edits edits, Block block) throws InputException {
        Content first = column(block.left()).content();
        if (first == Content.NAME || first == Content.ALGEBRA) {
            edits.delete(rowsIn(block));
            return;
        }
        for (T element : rowsIn(block)) {
            for (int j = block.left(); j <= block.right(); j++) {
                set(edits, element, j, "", false);
            }
        }
    }

    @Override
    public void sort(int column) {
        view.sort(column, fields.get(column).order());
    }

    @Override
    public int direction(int column) {
        return view.direction(column);
    }

    @Override
    public void filter(String text) {
        view.filter(text.isBlank() ? Optional.empty() : Optional.of(element -> matches(element, text)));
    }

    @Override
    public void refresh() {
        view.refresh();
    }
}
