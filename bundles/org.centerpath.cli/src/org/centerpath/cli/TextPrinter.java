package org.centerpath.cli;

import java.util.List;
import java.util.Optional;
import org.centerpath.analysis.Sensitivity;
import org.centerpath.core.IterationListener;
import org.centerpath.core.Problem;
import org.centerpath.core.Result;
import org.centerpath.core.Solution;
import org.centerpath.core.StopException;
import org.centerpath.report.ConvergenceTable;
import org.centerpath.report.SolutionTables;
import org.centerpath.report.Summary;
import org.centerpath.report.Table;
import org.centerpath.report.TextTable;
import org.centerpath.service.SolverDescriptor;

/** The convergence table as it grows, then a summary, and the solution of a small model. */
final class TextPrinter implements SolvePrinter {
    /** The longest table of variables or constraints that is printed. */
    private static final int MOST_VALUES = 20;

    /** The longest table of ranges that is printed. It is longer because the user asked for the ranges. */
    private static final int MOST_RANGES = 200;

    private final Environment environment;
    private boolean first = true;

    TextPrinter(Environment environment) {
        this.environment = environment;
    }

    @Override
    public IterationListener begin(String file, Problem problem, SolverDescriptor solver) {
        if (!first) {
            environment.print("");
        }
        first = false;
        environment.print(file);
        environment.print(Summary.describe(problem));
        var table = new ConvergenceTable(solver.columns());
        var text = new TextTable(table);
        return (iteration, iterate) -> {
            if (table.rows() == 0) {
                environment.print("");
                environment.print(text.header());
            }
            table.add(iteration);
            environment.print(text.row(table.rows() - 1));
        };
    }

    @Override
    public void end(String file, Result result, Optional<Sensitivity> ranges) {
        if (ranges.isPresent()) {
            print(ranges.get());
        } else if (ExitCode.of(result.status()) == ExitCode.SUCCESS) {
            Solution solution = result.solution().orElseThrow();
            print(SolutionTables.variables(result.problem(), solution));
            print(SolutionTables.constraints(result.problem(), solution));
        }
        summarize(result);
    }

    private void print(Sensitivity sensitivity) {
        for (Table table : List.of(sensitivity.variableTable(), sensitivity.constraintTable())) {
            if (table.rows() <= MOST_RANGES) {
                environment.print(table);
            } else {
                environment.print("");
                environment.print(table.title() + " has " + table.rows() + " rows. --solution writes them to a file.");
            }
        }
        if (!sensitivity.notes().isEmpty()) {
            environment.print("");
            sensitivity.notes().forEach(note -> environment.print(note));
        }
    }

    /** Prints the status, the objective and the rest of the summary. */
    void summarize(Result result) {
        print(Summary.of(result));
    }

    /** Prints labelled lines after an empty one. */
    void print(List<Summary.Line> lines) {
        environment.print("");
        int width = lines.stream().mapToInt(line -> line.label().length()).max().orElse(0);
        for (Summary.Line line : lines) {
            environment.print(line.label() + " ".repeat(width + 2 - line.label().length()) + line.text());
        }
    }

    @Override
    public void refuse(String file, String solver, StopException reason) {
        environment.complain(reason.reason());
    }

    /** Prints a table unless it is long. */
    void print(Table table) {
        if (table.rows() <= MOST_VALUES) {
            environment.print(table);
        }
    }
}
