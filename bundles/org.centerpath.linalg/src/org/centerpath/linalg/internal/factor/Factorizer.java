package org.centerpath.linalg.internal.factor;

import java.util.List;
import java.util.concurrent.atomic.AtomicIntegerArray;
import org.centerpath.core.Checkpoint;
import org.centerpath.linalg.PivotRule;
import org.centerpath.linalg.SymmetricPattern;
import org.centerpath.linalg.Workers;
import org.centerpath.linalg.internal.Backoff;
import org.centerpath.linalg.internal.Pacer;
import org.centerpath.linalg.internal.dense.Block;
import org.centerpath.linalg.internal.dense.Front;
import org.centerpath.linalg.internal.dense.Kernel;
import org.centerpath.linalg.internal.dense.Target;
import org.centerpath.linalg.internal.factor.TreeSplit.Range;

/**
 * The left-looking factorisation: each panel gathers the updates of its descendants, and is then factorised.
 *
 * <p>Threads take whole subtrees first, and then single panels. A panel may start before its last sources are done, and
 * waits for each in turn, so the panels of one large front overlap as in a pipeline. As one thread computes each panel,
 * in a fixed order, the factor does not depend on the number of threads.
 */
public final class Factorizer {
    private static final double[] NO_VALUES = {};

    private final Factor factor;
    private final Panels panels;
    private final Assembly assembly;
    private final Updates updates;
    private final List<Range> schedule;
    private final Workers workers;
    private final Lane[] lanes;
    private final Workers.Task task;
    /** For each panel, the last factorisation that finished it. */
    private final AtomicIntegerArray finishedIn;

    private int generation;
    private double[] values = NO_VALUES;
    private volatile boolean abandoned;

    public Factorizer(SymmetricPattern pattern, Factor factor, Kernel kernel, Workers workers) {
        this.factor = factor;
        this.workers = workers;
        panels = factor.panels;
        assembly = new Assembly(pattern, factor);
        updates = new Updates(panels);
        schedule = Schedule.plan(panels, updates.cost, workers.threads());
        finishedIn = new AtomicIntegerArray(panels.count);
        int maxHeight = 0;
        int maxWidth = 0;
        for (int p = 0; p < panels.count; p++) {
            maxHeight = Math.max(maxHeight, panels.height[p]);
            maxWidth = Math.max(maxWidth, panels.width(p));
        }
        lanes = new Lane[schedule.size() == 1 ? 1 : workers.threads()];
        for (int i = 0; i < lanes.length; i++) {
            lanes[i] = new Lane(kernel, maxHeight, maxWidth);
        }
        task = (index, worker) -> lanes[worker].run(schedule.get(index));
    }

    /** Returns the number of pivots repaired. */
    public int factorize(double[] entries, PivotRule rule, Checkpoint checkpoint) {
        values = entries;
        generation++;
        abandoned = false;
        factor.pivots.follow(rule);
        for (Lane lane : lanes) {
            lane.pacer.reportTo(checkpoint);
            lane.repaired = 0;
        }
        workers.forEach(schedule.size(), task);
        int repaired = 0;
        for (Lane lane : lanes) {
            repaired += lane.repaired;
        }
        return repaired;
    }

    /** One thread's scratch space and work. */
    private final class Lane {
        private final Pacer pacer = new Pacer(Checkpoint.NONE);
        private final Block source = new Block();
        private final int[] rowAt = new int[panels.order.length];
        private final Front front;
        private final Target target;
        private int repaired;

        Lane(Kernel kernel, int maxHeight, int maxWidth) {
            front = new Front(kernel, factor.pivots, maxHeight, maxWidth, pacer);
            target = front.target();
        }

        void run(Range range) {
            int p = range.from();
            try {
                while (p < range.to() && compute(p, range.from())) {
                    finishedIn.lazySet(p++, generation);
                }
            } finally {
                if (p < range.to()) {
                    abandoned = true;
                }
            }
        }

        /** Returns false if another thread has failed. The panels from ownFrom on are this thread's own. */
        private boolean compute(int panel, int ownFrom) {
            assembly.load(panel, values);
            factor.view(panel, 0, target.panel);
            front.open();
            int begin = updates.start[panel];
            int end = updates.start[panel + 1];
            if (begin < end) {
                factor.locateRows(panel, rowAt);
            }
            for (int u = begin; u < end; u++) {
                if (updates.source[u] < ownFrom && !await(updates.source[u])) {
                    return false;
                }
                subtract(updates.source[u], updates.top[u], panel);
            }
            repaired += front.factorize();
            pacer.advance(panels.area(panel));
            return true;
        }

        private boolean await(int panel) {
            for (int round = 0; finishedIn.get(panel) != generation; round++) {
                if (abandoned) {
                    return false;
                }
                Backoff.pause(round);
            }
            return true;
        }

        private void subtract(int from, int top, int panel) {
            int[] rows = panels.rows;
            int start = panels.rowStart[from] + top;
            int height = panels.height[from] - top;
            int left = panels.first[panel];
            int right = panels.first[panel + 1];
            int count = 0;
            for (int i = 0; i < height; i++) {
                int row = rows[start + i];
                target.rowAt[i] = rowAt[row];
                if (row < right) {
                    target.columns[count++] = row - left;
                }
            }
            target.count = count;
            factor.view(from, top, source);
            front.subtract(source);
        }
    }
}
