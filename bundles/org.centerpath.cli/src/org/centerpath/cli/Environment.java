package org.centerpath.cli;

import java.io.PrintWriter;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.centerpath.report.Table;
import org.centerpath.report.TextTable;
import org.centerpath.service.SolverService;

/**
 * What a command needs from the process around it.
 *
 * @param cancelled whether the user has pressed Ctrl-C
 */
record Environment(PrintWriter out, PrintWriter err, Supplier<SolverService> services, BooleanSupplier cancelled) {
    /** Finds the solvers, and reports the plug-ins that were skipped. */
    SolverService openService() {
        SolverService service = services.get();
        for (String fault : service.faults()) {
            complain(fault);
        }
        return service;
    }

    /** Prints a line that may hold a user's text. */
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
