package org.centerpath.io.workbook.internal;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.centerpath.core.ProblemDraft;
import org.centerpath.io.internal.UniqueNames;
import org.centerpath.io.workbook.internal.cells.StoredBook;
import org.centerpath.io.workbook.internal.cells.StoredCell;
import org.centerpath.io.workbook.internal.value.CellArea;
import org.centerpath.tabular.CellRelation;

/** Names variables and constraints after the labels beside their cells where those are unambiguous, or else by address. */
final class ModelLabels {
    private final SolverModel model;
    private final StoredBook book;

    /** A range, with the ways to name its cells that have not been found ambiguous. */
    private record Block(CellArea area, Deque<List<String>> candidates) {}

    ModelLabels(SolverModel model) {
        this.model = model;
        this.book = model.cells.book();
    }

    void applyTo(ProblemDraft draft) {
        Map<StoredCell, String> ofVariables = names(model.decisionAreas);
        var variableNames = new UniqueNames();
        draft.variableNames(model.variables.keySet().stream()
                .map(ofVariables::get)
                .map(variableNames::take)
                .toList());

        // A constraint on a decision cell is named after the variable.
        var ofRows = new HashMap<>(names(model.requiredAreas.stream()
                .filter(area -> !model.variables.containsKey(book.corner(area)))
                .distinct()
                .toList()));
        ofRows.putAll(ofVariables);
        Map<StoredCell, Long> uses = model.requirements.stream()
                .collect(Collectors.groupingBy(SolverModel.Requirement::cell, Collectors.counting()));
        var rowNames = new UniqueNames();
        var rows = new ArrayList<String>();
        for (SolverModel.Requirement requirement : model.requirements) {
            StoredCell cell = requirement.cell();
            boolean shared = uses.get(cell) > 1 || model.variables.containsKey(cell);
            rows.add(rowNames.take(
                    ofRows.getOrDefault(cell, address(cell)) + (shared ? suffix(requirement.relation()) : "")));
        }
        draft.constraintNames(rows);
        Optional<StoredCell> objective =
                model.objective.filter(side -> model.sense.isPresent()).flatMap(SolverModel.Side::cell);
        draft.objectiveName(rowNames.take(objective
                .map(cell -> names(List.of(CellArea.of(cell.sheet(), cell.row(), cell.column())))
                        .get(cell))
                .orElse("objective")));
    }

    private static String suffix(CellRelation relation) {
        return switch (relation) {
            case AT_MOST -> "_max";
            case EQUAL -> "_fixed";
            case AT_LEAST -> "_min";
        };
    }

    /** While a range has a name that is missing or shared with another cell, it goes on to its next way of naming. */
    private Map<StoredCell, String> names(List<CellArea> areas) {
        var blocks = new ArrayList<Block>();
        for (CellArea area : areas) {
            model.cells.meter().spend(area.size());
            blocks.add(new Block(
                    area, new ArrayDeque<>(new NearbyLabels(book.sheet(area.sheet()), area).candidates())));
        }
        Map<StoredCell, String> shortest = unambiguous(blocks);
        Map<StoredCell, String> chosen = shortest;
        while (advance(blocks, chosen)) {
            chosen = unambiguous(blocks);
        }
        var names = new HashMap<StoredCell, String>();
        for (Block block : blocks) {
            for (StoredCell cell : cells(block)) {
                names.put(cell, chosen.getOrDefault(cell, shortest.getOrDefault(cell, address(cell))));
            }
        }
        return names;
    }

    private boolean advance(List<Block> blocks, Map<StoredCell, String> named) {
        boolean advanced = false;
        for (Block block : blocks) {
            if (block.candidates().size() > 1 && !named.keySet().containsAll(cells(block))) {
                block.candidates().pop();
                advanced = true;
            }
        }
        return advanced;
    }

    /** The present names that belong to one cell only. A cell in several ranges has its name from the first. */
    private Map<StoredCell, String> unambiguous(List<Block> blocks) {
        var names = new HashMap<StoredCell, String>();
        for (Block block : blocks) {
            Iterator<String> candidate = block.candidates().getFirst().iterator();
            cells(block).forEach(cell -> names.putIfAbsent(cell, candidate.next()));
        }
        Map<String, Long> uses =
                names.values().stream().collect(Collectors.groupingBy(name -> name, Collectors.counting()));
        names.values().removeIf(name -> name.isEmpty() || uses.get(name) > 1);
        return names;
    }

    private List<StoredCell> cells(Block block) {
        return book.cellsOf(block.area());
    }

    private String address(StoredCell cell) {
        return cell.sheet() == model.sheet
                ? book.address(cell).local()
                : book.address(cell).toString();
    }
}
