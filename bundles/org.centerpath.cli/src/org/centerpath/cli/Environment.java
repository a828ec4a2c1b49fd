package org.centerpath.cli;

import java.io.PrintWriter;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.centerpath.io.internal.NamedFile;
import org.centerpath.report.Table;
import org.centerpath.report.TextTable;
import org.centerpath.service.SolverService;
import org.centerpath.service.budget.TimeBudget;

/**
 * What a command needs from the process around it.
 *
 * @param cancelled whether the user has pressed Ctrl-C
 * @param isTerminal whether a person is watching, so that a line of progress can be drawn and erased
 * @param variables the environment variables
 * @param locate turns a path as the user means it into the one by which this process reaches the same file
 * @param server is present if the command runs in the resident server
 */
record Environment(
        PrintWriter out,
        PrintWriter err,
        Supplier<SolverService> services,
        BooleanSupplier cancelled,
        boolean isTerminal,
        Map<String, String> variables,
        UnaryOperator<Path> locate,
        Optional<Host> server) {
    /** The server in which a command runs. */
    interface Host {
        List<String> status();

        /** Takes no more commands, and ends when the running ones have. */
        void stop();
    }

    Environment(PrintWriter out, PrintWriter err, Supplier<SolverService> services, BooleanSupplier cancelled) {
        this(out, err, services, cancelled, false, Map.of(), path -> path, Optional.empty());
    }

    /**
     * The file that an argument names. No other code of the command line turns a name into a path.
     *
     * @throws InvalidPathException if no file can have this name
     */
    NamedFile file(String argument) {
        Path typed = Path.of(argument);
        return new NamedFile(locate.apply(typed), typed.toString());
    }

    /** Whether an argument names the file at a path. */
    boolean names(String argument, Path path) {
        try {
            return file(argument).isAt(path);
        } catch (InvalidPathException noFile) {
            return false;
        }
    }

    /** Windows' own console sets no {@code TERM}, and may not know the codes for colours. */
    boolean showsColour() {
        return isTerminal && variables.containsKey("TERM") && !variables.containsKey("NO_COLOR");
    }

    /** Finds the solvers, and reports the plug-ins that were skipped. */
    SolverService openService() {
        SolverService service = services.get();
        for (String fault : service.faults()) {
            complain(fault);
        }
        return service;
    }

    /** A budget for some work, which Ctrl-C cancels. */
    TimeBudget budget(String work, Optional<Duration> limit) {
        return new TimeBudget(work, limit, cancelled);
    }

    /** Prints a line, with any control characters in a user's text made harmless. */
    void print(String line) {
        out.println(TextTable.printable(line));
    }

    /** Prints a table after an empty line, unless it has no rows. */
    void print(Table table) {
        if (table.rows() > 0) {
            var text = new TextTable(table);
            print("");
            print(text.header());
            for (int row = 0; row < table.rows(); row++) {
                print(text.row(row));
            }
        }
    }

    void complain(String message) {
        err.println("centerpath: " + TextTable.printable(message));
    }
}
