package org.centerpath.report;

import java.util.function.Supplier;
import org.centerpath.core.Iteration;
import org.centerpath.core.IterationListener;
import org.centerpath.core.Point;

/**
 * The course of one solve, which may still be going on.
 *
 * @param label what tells it from the others in a chart or a comparison
 * @param colour its index in a {@link Palette}
 */
public record Trace(String label, int colour, ConvergenceTable table, Iterates iterates) implements IterationListener {
    @Override
    public void iterated(Iteration iteration, Supplier<Point> iterate) {
        iterates.iterated(iteration, iterate);
        table.add(iteration);
    }
}
