package org.centerpath.linalg;

import org.centerpath.core.Checkpoint;
import org.centerpath.linalg.internal.ThrottledCheckpoint;
import org.centerpath.linalg.internal.order.DenseRows;
import org.centerpath.linalg.internal.order.QuotientGraph;

/** The approximate minimum degree ordering of Amestoy, Davis and Duff: quick, and best on very sparse factors. */
public final class MinimumDegree implements Ordering {
    /** A row is scanned each time that a neighbour is eliminated, so rows beyond this multiple of √n are set aside. */
    private static final double DENSE = 2;

    @Override
    public int[] order(Graph graph, Checkpoint checkpoint) {
        var throttle = new ThrottledCheckpoint(checkpoint);
        return DenseRows.orderLast(graph, DENSE, sparse -> QuotientGraph.order(sparse, sparse.size(), throttle));
    }
}
