package org.centerpath.linalg;

import org.centerpath.core.Checkpoint;
import org.centerpath.linalg.internal.ThrottledCheckpoint;
import org.centerpath.linalg.internal.order.DenseRows;
import org.centerpath.linalg.internal.order.QuotientGraph;

/** The approximate minimum degree ordering of Amestoy, Davis and Duff: quick, and best on very sparse factors. */
public final class MinimumDegree implements Ordering {
    @Override
    public int[] order(Graph graph, Checkpoint checkpoint) {
        var throttle = new ThrottledCheckpoint(checkpoint);
        return DenseRows.orderLast(graph, sparse -> QuotientGraph.order(sparse, sparse.size(), throttle));
    }
}
