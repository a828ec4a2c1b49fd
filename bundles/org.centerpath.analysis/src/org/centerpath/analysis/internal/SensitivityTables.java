package org.centerpath.analysis.internal;

import java.util.ArrayList;
import java.util.List;
import org.centerpath.analysis.BasisStatus;
import org.centerpath.analysis.Sensitivity;
import org.centerpath.report.Field;
import org.centerpath.report.Style;
import org.centerpath.report.Table;
import org.centerpath.report.Tables;

/** Lays ranges out as Excel's Sensitivity Report does: by how much each datum may rise and fall. */
public final class SensitivityTables {
    private SensitivityTables() {}

    public static Table variables(List<Sensitivity.Line> lines) {
        return table(
                "Sensitivity of variables",
                "cost",
                lines,
                List.of(
                        Field.text("name", "variable", "The variable's name.", line -> line.name()),
                        Field.number(
                                "value", "final value", Style.VALUE, "Its value at the vertex.", line -> line.value()),
                        Field.number(
                                "reducedCost",
                                "reduced cost",
                                Style.VALUE,
                                "The change in the objective per unit that it is forced up.",
                                line -> line.marginal()),
                        Field.number(
                                "cost",
                                "objective coefficient",
                                Style.VALUE,
                                "Its cost in the model.",
                                line -> line.datum())));
    }

    public static Table constraints(List<Sensitivity.Line> lines) {
        return table(
                "Sensitivity of constraints",
                "right-hand side",
                lines,
                List.of(
                        Field.text("name", "constraint", "The constraint's name.", line -> line.name()),
                        Field.number(
                                "activity",
                                "final value",
                                Style.VALUE,
                                "The value of its left-hand side.",
                                line -> line.value()),
                        Field.number(
                                "dual",
                                "shadow price",
                                Style.VALUE,
                                "The change in the objective per unit increase of its right-hand side.",
                                line -> line.marginal()),
                        Field.number(
                                "rhs",
                                "right-hand side",
                                Style.VALUE,
                                "The limit that binds, or else the nearer one.",
                                line -> line.datum())));
    }

    private static Table table(
            String title, String datum, List<Sensitivity.Line> lines, List<Field<Sensitivity.Line>> first) {
        var fields = new ArrayList<>(first);
        if (lines.stream().anyMatch(line -> line.range().isPresent())) {
            fields.add(Field.number(
                    "allowableIncrease",
                    "allowable increase",
                    Style.VALUE,
                    "How far the " + datum + " can rise before the basis changes.",
                    line -> line.range().orElseThrow().high() - line.datum()));
            fields.add(Field.number(
                    "allowableDecrease",
                    "allowable decrease",
                    Style.VALUE,
                    "How far the " + datum + " can fall before the basis changes.",
                    line -> line.datum() - line.range().orElseThrow().low()));
        }
        fields.add(Field.text(
                "basis",
                "basis",
                "Whether it is basic or held at a limit.",
                line -> line.status().id()));
        fields.add(Field.text(
                "note",
                "note",
                "Whether it makes the prices (degenerate) or the solution (tie) ambiguous.",
                line -> note(line)));
        return Tables.of(title, lines, fields);
    }

    private static String note(Sensitivity.Line line) {
        if (!line.degenerate()) {
            return "";
        }
        return line.status() == BasisStatus.BASIC ? "degenerate" : "tie";
    }
}
