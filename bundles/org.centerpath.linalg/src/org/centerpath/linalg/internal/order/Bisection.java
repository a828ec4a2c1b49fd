package org.centerpath.linalg.internal.order;

import java.util.Arrays;
import org.centerpath.linalg.internal.ThrottledCheckpoint;

/**
 * Two sides of a graph, and what lies between them. It improves by the passes of Fiduccia and Mattheyses, each towards one
 * side: a pass makes the best moves even at a loss, and then returns to the best bisection that it saw.
 */
abstract sealed class Bisection permits EdgeCut, Separator {
    static final byte LEFT = 0;
    static final byte RIGHT = 1;
    static final byte MIDDLE = 2;

    /** Passes end when two in a row gain nothing. This limit only bounds the time. */
    private static final int MAX_PASSES = 20;
    /** A pass ends after this many moves with no improvement, or once the cost has grown by the factor below. */
    private static final int PATIENCE = 1000;

    private static final double MOST_COST_GROWTH = 1.3;

    final int[] starts;
    final int[] neighbours;
    final int[] weights;
    final byte[] sides;
    /** The vertices that may move in this pass, by how much that would shrink the cut. */
    final GainHeap heap;
    /** The weight of what lies between the sides. */
    long size;

    private final int[] sideWeight = new int[3];
    private final ThrottledCheckpoint throttle;
    /** The changes of this pass, at most two for each vertex, with the sides they undo to. */
    private final int[] changed;

    private final byte[] formerSide;
    private int changes;

    Bisection(WeightedGraph graph, byte[] sides, ThrottledCheckpoint throttle) {
        starts = graph.starts();
        neighbours = graph.neighbours();
        weights = graph.weights();
        this.sides = sides;
        this.throttle = throttle;
        heap = new GainHeap(sides.length);
        changed = new int[2 * sides.length];
        formerSide = new byte[changed.length];
        for (int v = 0; v < sides.length; v++) {
            sideWeight[sides[v]] += weights[v];
        }
    }

    /** Queues a vertex if it may move in a pass that takes from this side. */
    abstract void offer(int v, byte from);

    /** Moves a vertex that has left the queue, and updates the gains of the others. */
    abstract void move(int v, byte to, byte from);

    static byte[] allRightBut(int seed, byte side, WeightedGraph graph) {
        var sides = new byte[graph.size()];
        Arrays.fill(sides, RIGHT);
        sides[seed] = side;
        return sides;
    }

    static byte opposite(byte side) {
        return side == LEFT ? RIGHT : LEFT;
    }

    final int weightOf(byte side) {
        return sideWeight[side];
    }

    /** size·(1/|L| + 1/|R|), which trades size against balance; infinite if a side is empty. */
    final double cost() {
        double product = (double) sideWeight[LEFT] * sideWeight[RIGHT];
        return product == 0 ? Double.POSITIVE_INFINITY : size / product * (sideWeight[LEFT] + sideWeight[RIGHT]);
    }

    /** Makes the best moves to the left until that side is as heavy as the right. */
    final void growLeft() {
        startPass(RIGHT);
        while (!heap.isEmpty() && sideWeight[LEFT] < sideWeight[RIGHT]) {
            move(heap.removeBest(), LEFT, RIGHT);
        }
    }

    final void refine() {
        byte to = sideWeight[LEFT] < sideWeight[RIGHT] ? LEFT : RIGHT;
        int failures = 0;
        for (int pass = 0; pass < MAX_PASSES && failures < 2; pass++) {
            failures = improve(to, opposite(to)) ? 0 : failures + 1;
            to = opposite(to);
        }
    }

    private boolean improve(byte to, byte from) {
        startPass(from);
        double best = cost();
        long bestSize = size;
        int kept = 0;
        int idle = 0;
        while (idle++ < PATIENCE && !heap.isEmpty() && sideWeight[from] > 0) {
            move(heap.removeBest(), to, from);
            double cost = cost();
            if (cost < best) {
                best = cost;
                bestSize = size;
                kept = changes;
                idle = 0;
            } else if (cost > MOST_COST_GROWTH * best) {
                break;
            }
        }
        while (changes > kept) {
            changes--;
            assign(changed[changes], formerSide[changes]);
        }
        size = bestSize;
        return kept > 0;
    }

    private void startPass(byte from) {
        heap.clear();
        changes = 0;
        for (int v = 0; v < sides.length; v++) {
            offer(v, from);
        }
        throttle.advance(starts[sides.length]);
    }

    /** Puts a vertex on a side, in a way that the pass can undo. */
    final void change(int v, byte side) {
        changed[changes] = v;
        formerSide[changes++] = sides[v];
        assign(v, side);
        throttle.advance(starts[v + 1] - starts[v]);
    }

    private void assign(int v, byte side) {
        sideWeight[sides[v]] -= weights[v];
        sideWeight[side] += weights[v];
        sides[v] = side;
    }
}
