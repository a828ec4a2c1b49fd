package org.centerpath.ui.editor.internal.grid;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.centerpath.model.Issue;
import org.centerpath.model.edit.sheet.CellAddress;
import org.centerpath.model.edit.sheet.Sheet;
import org.centerpath.model.problem.Named;
import org.centerpath.model.problem.ProblemPackage.Literals;
import org.centerpath.ui.results.Solvable;
import org.eclipse.emf.ecore.EAttribute;

/** What validation and the search for conflicts have found, by element. */
public final class CellMarks {
    private final Map<Named, Issue> issues = new HashMap<>();
    private final Map<Named, Set<EAttribute>> conflict = new HashMap<>();

    /** Why a cell is tinted. */
    enum Mark {
        NONE,
        WARNING,
        ERROR,
        CONFLICT
    }

    public void setIssues(List<Issue> found) {
        issues.clear();
        found.forEach(issue -> issues.merge(issue.element(), issue, (old, other) -> old.isError() ? old : other));
    }

    public Optional<Issue> issue(Named element) {
        return Optional.ofNullable(issues.get(element));
    }

    public void clearConflict() {
        conflict.clear();
    }

    public void addToConflict(Named element, Solvable.Side side) {
        conflict.computeIfAbsent(element, key -> new HashSet<>())
                .addAll(
                        switch (side) {
                            case LOWER -> List.of(Literals.BOUNDED__LOWER);
                            case UPPER -> List.of(Literals.BOUNDED__UPPER);
                            case BOTH -> List.of(Literals.BOUNDED__LOWER, Literals.BOUNDED__UPPER);
                        });
    }

    Mark of(Sheet sheet, CellAddress cell) {
        Optional<Named> element = sheet.element(cell);
        if (element.map(conflict::get).orElse(Set.of()).stream().anyMatch(limit -> sheet.states(cell, limit))) {
            return Mark.CONFLICT;
        }
        return element.flatMap(this::issue)
                .map(issue -> issue.isError() ? Mark.ERROR : Mark.WARNING)
                .orElse(Mark.NONE);
    }
}
