package org.centerpath.report;

import java.util.function.Supplier;
import org.centerpath.core.Iteration;
import org.centerpath.core.IterationListener;
import org.centerpath.core.Point;

/**
 * The iterations and iterates of one solve, which may still be running.
 *
 * @param label what tells this solve from others in a chart or a comparison
 * @param colour an index into a {@link Palette}
 */
public record Trace(String label, int colour, ConvergenceTable table, Iterates iterates) implements IterationListener {
    @Override
    public void iterated(Iteration iteration, Supplier<Point> iterate) {
        iterates.iterated(iteration, iterate);
        table.add(iteration);
    }
}
