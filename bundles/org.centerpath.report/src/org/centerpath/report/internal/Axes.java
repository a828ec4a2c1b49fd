package org.centerpath.report.internal;

import java.awt.Color;
import java.text.FieldPosition;
import java.text.NumberFormat;
import java.text.ParsePosition;
import java.util.Locale;
import java.util.function.DoubleFunction;
import org.centerpath.report.Axis;
import org.centerpath.report.Style;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.jfree.chart.axis.LogAxis;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTickUnit;
import org.jfree.chart.axis.NumberTickUnitSource;
import org.jfree.chart.axis.TickUnits;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.ui.RectangleInsets;

/** JFreeChart's axes, with numbers written as in the tables. */
final class Axes {
    private static final int[] ROUND_STEPS = {1, 2, 5};
    private static final int LARGEST_EXPONENT = 300;

    private Axes() {}

    static ValueAxis of(Axis model, Color text) {
        ValueAxis axis = model.scale() == Axis.Scale.LOGARITHMIC ? logarithmic() : linear(model);
        axis.setLabel(model.label());
        axis.setLabelFont(Plotter.FONT);
        axis.setLabelPaint(text);
        axis.setTickLabelFont(Plotter.FONT.deriveFont(11f));
        axis.setTickLabelPaint(text);
        axis.setTickLabelInsets(new RectangleInsets(4, 6, 4, 6));
        axis.setAxisLineVisible(false);
        axis.setTickMarksVisible(false);
        if (Math.abs(model.to() - model.from()) > 0) {
            axis.setRange(Math.min(model.from(), model.to()), Math.max(model.from(), model.to()));
            axis.setInverted(model.from() > model.to());
        }
        return axis;
    }

    private static ValueAxis linear(Axis model) {
        var axis = new NumberAxis();
        axis.setAutoRangeIncludesZero(model.from() == 0);
        axis.setAutoRangeStickyZero(false);
        axis.setLowerMargin(0.02);
        axis.setUpperMargin(0.02);
        axis.setNumberFormatOverride(new FunctionFormat(value -> Style.VALUE.format(value)));
        axis.setStandardTickUnits(new NumberTickUnitSource(model.scale() == Axis.Scale.COUNT));
        axis.setAutoRangeMinimumSize(model.scale() == Axis.Scale.COUNT ? 1 : 1e-8);
        return axis;
    }

    private static ValueAxis logarithmic() {
        var axis = new LogAxis();
        axis.setSmallestValue(Math.pow(10, -LARGEST_EXPONENT));
        var decades = new TickUnits();
        for (int size = 1; size < LARGEST_EXPONENT; size *= 10) {
            for (int step : ROUND_STEPS) {
                decades.add(new NumberTickUnit(size * step));
            }
        }
        axis.setStandardTickUnits(decades);
        axis.setNumberFormatOverride(new FunctionFormat(value -> "1e" + Math.round(Math.log10(value))));
        return axis;
    }

    /** A function as the format that an axis wants. */
    private static final class FunctionFormat extends NumberFormat {
        private static final long serialVersionUID = 1;

        private final transient DoubleFunction<String> formatter;

        FunctionFormat(DoubleFunction<String> formatter) {
            this.formatter = formatter;
        }

        @Override
        @NonNullByDefault({})
        public StringBuffer format(double number, StringBuffer text, FieldPosition position) {
            return text.append(formatter.apply(number));
        }

        @Override
        @NonNullByDefault({})
        public StringBuffer format(long number, StringBuffer text, FieldPosition position) {
            return text.append(formatter.apply(number));
        }

        @Override
        @NonNullByDefault({})
        public Number parse(String source, ParsePosition position) {
            return NumberFormat.getInstance(Locale.ROOT).parse(source, position);
        }
    }
}
