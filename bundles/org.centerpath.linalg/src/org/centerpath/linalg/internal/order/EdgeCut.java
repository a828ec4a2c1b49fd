package org.centerpath.linalg.internal.order;

import org.centerpath.linalg.internal.ThrottledCheckpoint;

/**
 * A bisection of a graph into two sides with little weight in the edges between them. On a coarse graph, where nearly
 * every vertex touches every other, it still sees the narrow places that a vertex separator cannot.
 */
final class EdgeCut extends Bisection {
    private final int[] edgeWeights;

    /** Adopts the side of each vertex. */
    EdgeCut(CoarseningLevel level, byte[] sides, ThrottledCheckpoint throttle) {
        super(level.graph(), sides, throttle);
        edgeWeights = level.edgeWeights();
        for (int v = 0; v < sides.length; v++) {
            size += sides[v] == LEFT ? edgeWeightTowards(v, RIGHT) : 0;
        }
    }

    /** Grows the left side greedily from a seed, until it is as heavy as the right. */
    static EdgeCut grownFrom(CoarseningLevel level, int seed, ThrottledCheckpoint throttle) {
        var cut = new EdgeCut(level, allRightBut(seed, LEFT, level.graph()), throttle);
        cut.growLeft();
        return cut;
    }

    /** The sides with the lighter of their two borders made the separator. */
    byte[] withSeparator() {
        var border = new int[2];
        for (int v = 0; v < sides.length; v++) {
            border[sides[v]] += isOnBorder(v) ? weights[v] : 0;
        }
        byte lighter = border[LEFT] < border[RIGHT] ? LEFT : RIGHT;
        byte[] result = sides.clone();
        for (int v = 0; v < sides.length; v++) {
            if (sides[v] == lighter && isOnBorder(v)) {
                result[v] = MIDDLE;
            }
        }
        return result;
    }

    @Override
    void offer(int v, byte from) {
        if (sides[v] == from) {
            heap.add(v, gain(v));
        }
    }

    @Override
    void move(int v, byte to, byte from) {
        size -= gain(v);
        change(v, to);
        for (int k = starts[v], end = starts[v + 1]; k < end; k++) {
            if (sides[neighbours[k]] == from) {
                heap.raise(neighbours[k], 2 * edgeWeights[k]);
            }
        }
    }

    private int gain(int v) {
        int gain = 0;
        for (int k = starts[v], end = starts[v + 1]; k < end; k++) {
            gain += sides[neighbours[k]] == sides[v] ? -edgeWeights[k] : edgeWeights[k];
        }
        return gain;
    }

    private boolean isOnBorder(int v) {
        return edgeWeightTowards(v, opposite(sides[v])) > 0;
    }

    private int edgeWeightTowards(int v, byte side) {
        int sum = 0;
        for (int k = starts[v], end = starts[v + 1]; k < end; k++) {
            sum += sides[neighbours[k]] == side ? edgeWeights[k] : 0;
        }
        return sum;
    }
}
