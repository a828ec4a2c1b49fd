package org.centerpath.analysis.sweep;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import org.centerpath.analysis.Change;
import org.centerpath.analysis.Parameter;

/** Evenly spaced values of one parameter. They are computed in decimal, so that a step of 0.1 gives 0.3. */
record EvenSteps(Parameter parameter, double from, double to, int size) implements Scenarios {
    EvenSteps {
        if (!Double.isFinite(from) || !Double.isFinite(to)) {
            throw new IllegalArgumentException("A range needs finite ends, not " + from + " and " + to + ".");
        }
        if (size < 2) {
            throw new IllegalArgumentException("A range needs at least 2 points, not " + size + ".");
        }
    }

    @Override
    public List<Parameter> parameters() {
        return List.of(parameter);
    }

    @Override
    public boolean areNamed() {
        return false;
    }

    @Override
    public Iterator<Scenario> iterator() {
        return IntStream.range(0, size)
                .mapToObj(k -> new Scenario(k + 1, "", List.of(new Change(parameter, value(k)))))
                .iterator();
    }

    private double value(int k) {
        return BigDecimal.valueOf(from)
                .multiply(BigDecimal.valueOf(size - 1 - k))
                .add(BigDecimal.valueOf(to).multiply(BigDecimal.valueOf(k)))
                .divide(BigDecimal.valueOf(size - 1), MathContext.DECIMAL128)
                .doubleValue();
    }
}
