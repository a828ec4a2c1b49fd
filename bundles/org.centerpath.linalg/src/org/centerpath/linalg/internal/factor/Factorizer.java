package org.centerpath.linalg.internal.factor;

import java.util.List;
import java.util.concurrent.atomic.AtomicIntegerArray;
import org.centerpath.core.Checkpoint;
import org.centerpath.linalg.PivotRule;
import org.centerpath.linalg.SymmetricPattern;
import org.centerpath.linalg.Workers;
import org.centerpath.linalg.internal.Backoff;
import org.centerpath.linalg.internal.ThrottledCheckpoint;
import org.centerpath.linalg.internal.dense.DenseBlock;
import org.centerpath.linalg.internal.dense.Kernel;
import org.centerpath.linalg.internal.dense.PanelFactorizer;
import org.centerpath.linalg.internal.dense.UpdateTarget;
import org.centerpath.linalg.internal.factor.TreeSplit.Range;

/**
 * The left-looking factorisation: each panel gathers the updates of its descendants, and is then factorised.
 *
 * <p>Threads take whole subtrees first, and then single panels. A panel may start before its last sources are done, and
 * waits for each in turn, so the panels of one large supernode overlap as in a pipeline. As one thread computes each
 * panel, in a fixed order, the factor does not depend on the number of threads.
 */
public final class Factorizer {
    private static final double[] NO_VALUES = {};

    private final Factor factor;
    private final Panels panels;
    private final Assembly assembly;
    private final Updates updates;
    private final List<Range> schedule;
    private final Workers workers;
    private final WorkerState[] states;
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
        states = new WorkerState[schedule.size() == 1 ? 1 : workers.threads()];
        for (int i = 0; i < states.length; i++) {
            states[i] = new WorkerState(kernel, maxHeight, maxWidth);
        }
        task = (index, worker) -> states[worker].run(schedule.get(index));
    }

    /** Returns the number of pivots repaired. */
    public int factorize(double[] entries, PivotRule rule, Checkpoint checkpoint) {
        values = entries;
        generation++;
        abandoned = false;
        factor.pivots.setRule(rule);
        for (WorkerState state : states) {
            state.throttle.reportTo(checkpoint);
            state.repaired = 0;
        }
        workers.forEach(schedule.size(), task);
        int repaired = 0;
        for (WorkerState state : states) {
            repaired += state.repaired;
        }
        return repaired;
    }

    /** One thread's scratch space and work. */
    private final class WorkerState {
        private final ThrottledCheckpoint throttle = new ThrottledCheckpoint(Checkpoint.NONE);
        private final DenseBlock source = new DenseBlock();
        private final int[] rowAt = new int[panels.order.length];
        private final PanelFactorizer panelFactorizer;
        private final UpdateTarget target;
        private int repaired;

        WorkerState(Kernel kernel, int maxHeight, int maxWidth) {
            panelFactorizer = new PanelFactorizer(kernel, factor.pivots, maxHeight, maxWidth, throttle);
            target = panelFactorizer.target();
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
            int begin = updates.start[panel];
            int end = updates.start[panel + 1];
            panelFactorizer.open(end - begin);
            if (begin < end) {
                factor.locateRows(panel, rowAt);
            }
            for (int u = begin; u < end; u++) {
                if (updates.source[u] < ownFrom && !await(updates.source[u])) {
                    return false;
                }
                subtract(updates.source[u], updates.top[u], panel);
            }
            repaired += panelFactorizer.factorize();
            throttle.advance(panels.area(panel));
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
            panelFactorizer.subtract(source);
        }
    }
}
