package org.centerpath.analysis.sweep;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.centerpath.core.Status;
import org.centerpath.core.text.Plurals;
import org.centerpath.report.Page;
import org.centerpath.report.Summary;

/** A summary of a sweep in constant memory: a count for each status, and an evenly spaced sample of the rows. */
public final class SweepDigest {
    private static final int MOST_ROWS = 2000;

    private final Sweep sweep;
    private final int stride;
    private final Map<Integer, SweepRow> sample = new TreeMap<>();
    private final Map<Status, Integer> counts = new EnumMap<>(Status.class);

    public SweepDigest(Sweep sweep) {
        this.sweep = sweep;
        stride = (sweep.scenarios().size() - 1) / MOST_ROWS + 1;
    }

    public synchronized void add(SweepRow row) {
        counts.merge(row.status(), 1, (a, b) -> a + b);
        int number = row.scenario().number();
        if ((number - 1) % stride == 0) {
            sample.put(number, row);
        }
    }

    /** How many scenarios ended with each status. */
    public synchronized Map<Status, Integer> counts() {
        return Map.copyOf(counts);
    }

    /** Every row of a sweep of up to 2,000 scenarios, and otherwise evenly spaced ones, in order. */
    public synchronized List<SweepRow> sample() {
        return List.copyOf(sample.values());
    }

    /** Such as "13 scenarios: 11 optimal, 2 infeasible." */
    public synchronized String summary() {
        var parts = new ArrayList<String>();
        counts.forEach((status, count) -> parts.add(count + " " + status.id()));
        int size = sweep.scenarios().size();
        int missing = size - counts.values().stream().mapToInt(count -> count).sum();
        if (missing > 0) {
            parts.add(missing + " not run");
        }
        return Plurals.count(size, "scenario") + ": " + String.join(", ", parts) + ".";
    }

    /** A page with the charts and the table. */
    public Page page(String title) {
        Page page = new Page(title).paragraph(Summary.describe(sweep.problem())).paragraph(summary());
        if (stride > 1) {
            page.paragraph("The charts and the table show one scenario in " + stride + ".");
        }
        List<SweepRow> rows = sample();
        sweep.charts(rows).forEach(chart -> page.chart(chart));
        return page.table(sweep.table(rows));
    }
}
