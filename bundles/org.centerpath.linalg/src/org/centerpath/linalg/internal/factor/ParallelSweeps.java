package org.centerpath.linalg.internal.factor;

import java.util.ArrayList;
import java.util.List;
import org.centerpath.linalg.Workers;
import org.centerpath.linalg.internal.factor.TreeSplit.Range;
import org.eclipse.jdt.annotation.Nullable;

/**
 * The two triangular solves on several threads. The branches of the tree are dealt into fixed shares, and so are the rows
 * of each large panel of the trunk. Partial sums are added in the order of the shares, so results repeat.
 */
final class ParallelSweeps {
    /** Costs count entries of L. A share of a whole solve must pay for waking a thread, and of a panel for a hand-off. */
    private static final double SHARE_COST = 2e5;

    private static final int PANEL_SHARE_COST = 8000;
    private static final int PANEL_OVERHEAD = 30;
    private static final int ROW_OVERHEAD = 2;
    private static final int BRANCHES_PER_SHARE = 4;

    private final Panels panels;
    private final Sweeps sweeps;
    private final double[] x;
    private final Workers workers;
    private final int[] trunk;
    private final Share[] shares;
    private final Workers.Task forwardBranches = this::forwardBranches;
    private final Workers.Task backwardBranches = this::backwardBranches;
    private final Workers.Task pushRows = this::pushRows;
    private final Workers.Task pullRows = this::pullRows;
    /** The panel of the trunk that is being shared. */
    private int panel;

    private int parts;

    /** Some branches, and a vector in which to sum what they, or some rows of a panel, contribute to the trunk. */
    private record Share(List<Range> branches, double[] sums) {}

    private ParallelSweeps(Panels panels, Sweeps sweeps, double[] x, Workers workers, TreeSplit split, int count) {
        this.panels = panels;
        this.sweeps = sweeps;
        this.x = x;
        this.workers = workers;
        trunk = split.trunk();
        shares = new Share[count];
        for (int i = 0; i < count; i++) {
            shares[i] = new Share(new ArrayList<>(), new double[x.length]);
        }
        var loads = new double[count];
        for (Range branch : split.branches()) {
            int lightest = 0;
            for (int i = 1; i < count; i++) {
                lightest = loads[i] < loads[lightest] ? i : lightest;
            }
            loads[lightest] += branch.cost();
            shares[lightest].branches.add(branch);
        }
    }

    /** Sweeps that work on x, or null if one thread would be as fast. */
    static @Nullable ParallelSweeps ifWorthwhile(Panels panels, Sweeps sweeps, double[] x, Workers workers) {
        var cost = new double[panels.count];
        for (int p = 0; p < panels.count; p++) {
            cost[p] = PANEL_OVERHEAD + panels.area(p) + ROW_OVERHEAD * panels.height[p];
        }
        int count = (int) Math.min(workers.threads(), TreeSplit.total(cost) / SHARE_COST);
        if (count < 2) {
            return null;
        }
        var split = TreeSplit.of(panels, cost, 1.0 / BRANCHES_PER_SHARE / count);
        return new ParallelSweeps(panels, sweeps, x, workers, split, count);
    }

    void solve() {
        workers.forEach(shares.length, forwardBranches);
        for (int p : trunk) {
            for (Share share : shares) {
                collect(share, p);
            }
            if (shareRows(p)) {
                sweeps.forwardTriangle(p, x);
                workers.forEach(parts, pushRows);
            } else {
                sweeps.forward(p, p + 1, x);
            }
        }
        for (int k = trunk.length - 1; k >= 0; k--) {
            backwardTrunk(trunk[k]);
        }
        workers.forEach(shares.length, backwardBranches);
    }

    private void backwardTrunk(int p) {
        if (shareRows(p)) {
            sweeps.divide(p, x);
            workers.forEach(parts, pullRows);
            for (int i = 0; i < parts; i++) {
                collect(shares[i], p);
            }
            sweeps.backwardTriangle(p, x);
        } else {
            sweeps.backward(p, p + 1, x);
        }
    }

    /** Moves a share's sums for a panel of the trunk into x. They are zero between uses. */
    private void collect(Share share, int p) {
        for (int j = panels.first[p]; j < panels.first[p + 1]; j++) {
            x[j] += share.sums[j];
            share.sums[j] = 0;
        }
    }

    /** Prepares to share the rows below a panel's triangle, and tells whether there are enough. */
    private boolean shareRows(int p) {
        panel = p;
        parts = Math.min(shares.length, (panels.height[p] - panels.width(p)) * panels.width(p) / PANEL_SHARE_COST);
        return parts > 1;
    }

    private int firstRow(int part) {
        int width = panels.width(panel);
        return width + (int) ((long) (panels.height[panel] - width) * part / parts);
    }

    private void forwardBranches(int index, int worker) {
        Share share = shares[index];
        for (int k = 0; k < share.branches.size(); k++) {
            Range branch = share.branches.get(k);
            int left = panels.first[branch.from()];
            int length = panels.first[branch.to()] - left;
            System.arraycopy(x, left, share.sums, left, length);
            sweeps.forward(branch.from(), branch.to(), share.sums);
            System.arraycopy(share.sums, left, x, left, length);
        }
    }

    private void backwardBranches(int index, int worker) {
        List<Range> branches = shares[index].branches;
        for (int k = branches.size() - 1; k >= 0; k--) {
            sweeps.backward(branches.get(k).from(), branches.get(k).to(), x);
        }
    }

    private void pushRows(int part, int worker) {
        sweeps.push(panel, firstRow(part), firstRow(part + 1), panels.width(panel), x);
    }

    private void pullRows(int part, int worker) {
        sweeps.pull(
                panel,
                firstRow(part),
                firstRow(part + 1),
                panels.width(panel),
                x,
                shares[part].sums,
                panels.first[panel]);
    }
}
