package org.centerpath.report.plot;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.centerpath.report.Axis;
import org.centerpath.report.Axis.Scale;
import org.centerpath.report.Style;

/** Chooses the round values at which an axis is marked: as many as have room for their labels. */
public final class Ticks {
    private static final int[] ROUND = {1, 2, 5};
    private static final int[] POWERS = {1};
    /** In tenths of the largest power of ten within a linear range, or in decades. */
    private static final int[] STEPS = {200, 100, 50, 20, 10, 5, 2, 1};
    /** A logarithmic axis within these limits is marked 0.1, 1, 10, and any other 1e-1, 1e0, 1e1. */
    private static final double LEAST_PLAIN = 1e-4;

    private static final double MOST_PLAIN = 1e6;

    private final Axis axis;
    private final double low;
    private final double high;

    /** A value that is marked, and the text at the mark. */
    public record Tick(double value, String label) {}

    private Ticks(Axis axis) {
        this.axis = axis;
        low = Math.min(axis.from(), axis.to());
        high = Math.max(axis.from(), axis.to());
    }

    /**
     * The ticks of an axis with a fixed range, in ascending order.
     *
     * @param length the axis's length in pixels
     * @param room the pixels that a label needs along the axis
     */
    public static List<Tick> of(Axis axis, double length, ToDoubleFunction<String> room) {
        var ticks = new Ticks(axis);
        boolean spansDecade = axis.scale() == Scale.LOGARITHMIC && ticks.high >= 10 * ticks.low;
        Stream<List<Tick>> choices = spansDecade ? ticks.logarithmicChoices() : ticks.linearChoices();
        return choices.takeWhile(choice -> ticks.fit(choice, length, room))
                .reduce(List.of(), (coarser, finer) -> finer);
    }

    /** The choices run from coarse to fine, here and below. */
    private Stream<List<Tick>> linearChoices() {
        double power = Math.pow(10, Math.floor(Math.log10(high - low)) - 1);
        double unit = axis.scale() == Scale.COUNT ? Math.max(1, power) : power;
        return IntStream.of(STEPS).mapToObj(step -> multiples(step * unit));
    }

    private Stream<List<Tick>> logarithmicChoices() {
        return Stream.concat(
                IntStream.of(STEPS).mapToObj(stride -> decades(stride, POWERS)), Stream.of(decades(1, ROUND)));
    }

    private List<Tick> multiples(double step) {
        return LongStream.rangeClosed((long) Math.ceil(low / step), (long) Math.floor(high / step))
                .mapToObj(multiple -> new Tick(multiple * step, Style.VALUE.format(multiple * step)))
                .toList();
    }

    /** The multiples of each power of ten whose exponent the stride divides. */
    private List<Tick> decades(int stride, int[] multiples) {
        boolean plain = low >= LEAST_PLAIN && high <= MOST_PLAIN;
        var ticks = new ArrayList<Tick>();
        int first = stride * (int) Math.floor(Math.log10(low) / stride);
        for (int exponent = first; exponent <= Math.log10(high); exponent += stride) {
            for (int multiple : multiples) {
                String scientific = multiple + "e" + exponent;
                double value = Double.parseDouble(scientific);
                if (low <= value && value <= high) {
                    ticks.add(new Tick(value, plain ? Style.VALUE.format(value) : scientific));
                }
            }
        }
        return ticks;
    }

    private boolean fit(List<Tick> ticks, double length, ToDoubleFunction<String> room) {
        double pixels = length / distance(low, high);
        for (int k = 1; k < ticks.size(); k++) {
            Tick before = ticks.get(k - 1);
            Tick after = ticks.get(k);
            double needed = Math.max(room.applyAsDouble(before.label()), room.applyAsDouble(after.label()));
            if (pixels * distance(before.value(), after.value()) < needed) {
                return false;
            }
        }
        return true;
    }

    private double distance(double from, double to) {
        return Scales.coordinate(axis, to) - Scales.coordinate(axis, from);
    }
}
