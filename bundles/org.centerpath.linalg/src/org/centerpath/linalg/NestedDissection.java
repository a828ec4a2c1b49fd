package org.centerpath.linalg;

import org.centerpath.core.Checkpoint;
import org.centerpath.linalg.internal.ThrottledCheckpoint;
import org.centerpath.linalg.internal.order.DenseRows;
import org.centerpath.linalg.internal.order.Dissection;
import org.centerpath.linalg.internal.order.GraphCompression;

/**
 * Multilevel nested dissection: a small set of vertices that cuts the graph in two goes last, and so on within each part.
 * It takes several times as long as {@link MinimumDegree}, and often leaves a large factor far less work.
 */
public final class NestedDissection implements Ordering {
    /** Rows beyond this multiple of √n are set aside, as in AMD. Shorter ones may belong in a lower separator. */
    private static final double DENSE = 10;

    @Override
    public int[] order(Graph graph, Checkpoint checkpoint) {
        try (var workers = new Workers(1)) {
            return order(graph, checkpoint, workers);
        }
    }

    @Override
    public int[] order(Graph graph, Checkpoint checkpoint, Workers workers) {
        var throttle = new ThrottledCheckpoint(checkpoint);
        return DenseRows.orderLast(
                graph,
                DENSE,
                sparse -> GraphCompression.orderTogether(
                        sparse, throttle, compressed -> Dissection.order(compressed, checkpoint, workers)));
    }
}
