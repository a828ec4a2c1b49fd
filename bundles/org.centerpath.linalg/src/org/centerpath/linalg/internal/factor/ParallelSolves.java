package org.centerpath.linalg.internal.factor;

import java.util.ArrayList;
import java.util.List;
import org.centerpath.linalg.Workers;
import org.centerpath.linalg.internal.factor.TreeSplit.Range;
import org.eclipse.jdt.annotation.Nullable;

/**
 * The two triangular solves on several threads. The branches of the tree are divided into fixed shares, and so are the rows
 * of each large panel of the trunk. Partial sums are added in the order of the shares, so results repeat.
 */
final class ParallelSolves {
    /** The least cost, in entries of L, of a share of a whole solve. A smaller share does not repay waking a thread. */
    private static final double SHARE_COST = 2e5;

    /** The least cost of a share of one panel, which has only to repay a hand-off between running threads. */
    private static final int PANEL_SHARE_COST = 8000;

    // What a panel and a row cost beside their entries.
    private static final int PANEL_OVERHEAD = 30;
    private static final int ROW_OVERHEAD = 2;

    /** Several branches for each share let the shares be balanced. */
    private static final int BRANCHES_PER_SHARE = 4;

    private final Panels panels;
    private final TriangularSolves solves;
    private final double[] x;
    private final Workers workers;
    private final int[] trunk;
    private final Share[] shares;
    private final Workers.Task forwardBranches = this::forwardBranches;
    private final Workers.Task backwardBranches = this::backwardBranches;
    private final Workers.Task forwardShare = this::forwardShare;
    private final Workers.Task backwardShare = this::backwardShare;
    /** The panel of the trunk that is being shared. */
    private int panel;

    private int parts;

    /** Some branches, and a vector in which to sum what they, or some rows of a panel, contribute to the trunk. */
    private record Share(List<Range> branches, double[] sums) {}

    private ParallelSolves(
            Panels panels, TriangularSolves solves, double[] x, Workers workers, TreeSplit split, int count) {
        this.panels = panels;
        this.solves = solves;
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

    /** Parallel solves that work on x, or null if one thread would be as fast. */
    static @Nullable ParallelSolves ifWorthwhile(Panels panels, TriangularSolves solves, double[] x, Workers workers) {
        var cost = new double[panels.count];
        for (int p = 0; p < panels.count; p++) {
            cost[p] = PANEL_OVERHEAD + panels.area(p) + ROW_OVERHEAD * panels.height[p];
        }
        int count = (int) Math.min(workers.threads(), TreeSplit.total(cost) / SHARE_COST);
        if (count < 2) {
            return null;
        }
        var split = TreeSplit.of(panels, cost, 1.0 / BRANCHES_PER_SHARE / count);
        return new ParallelSolves(panels, solves, x, workers, split, count);
    }

    void solve() {
        workers.forEach(shares.length, forwardBranches);
        for (int p : trunk) {
            for (Share share : shares) {
                collect(share, p);
            }
            if (shareRows(p)) {
                solves.forwardTriangle(p, x);
                workers.forEach(parts, forwardShare);
            } else {
                solves.forward(p, p + 1, x);
            }
        }
        for (int k = trunk.length - 1; k >= 0; k--) {
            backwardTrunk(trunk[k]);
        }
        workers.forEach(shares.length, backwardBranches);
    }

    private void backwardTrunk(int p) {
        if (shareRows(p)) {
            solves.divide(p, x);
            workers.forEach(parts, backwardShare);
            for (int i = 0; i < parts; i++) {
                collect(shares[i], p);
            }
            solves.backwardTriangle(p, x);
        } else {
            solves.backward(p, p + 1, x);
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
            solves.forward(branch.from(), branch.to(), share.sums);
            System.arraycopy(share.sums, left, x, left, length);
        }
    }

    private void backwardBranches(int index, int worker) {
        List<Range> branches = shares[index].branches;
        for (int k = branches.size() - 1; k >= 0; k--) {
            solves.backward(branches.get(k).from(), branches.get(k).to(), x);
        }
    }

    private void forwardShare(int part, int worker) {
        solves.forwardRows(panel, firstRow(part), firstRow(part + 1), panels.width(panel), x);
    }

    private void backwardShare(int part, int worker) {
        solves.backwardRows(
                panel,
                firstRow(part),
                firstRow(part + 1),
                panels.width(panel),
                x,
                shares[part].sums,
                panels.first[panel]);
    }
}
