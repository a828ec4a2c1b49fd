package org.centerpath.linalg.internal.order;

import java.util.SplittableRandom;
import org.centerpath.linalg.internal.ThrottledCheckpoint;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Finds a separator of a connected graph, as the best of several methods that fail on different graphs.
 *
 * <p>The multilevel method of Karypis and Kumar coarsens the graph, cuts the coarsest, and refines the cut at each level
 * on the way back. Coarsening hides separators made of a few vertices of high degree, which greedy growth finds, and the
 * diagonal planes of meshes, which breadth-first search finds.
 */
final class Bisector {
    /** Coarsening stops at this number of vertices, where trying several cuts is cheap. */
    private static final int COARSEST = 100;
    /** The number of cuts that are grown on the coarsest level, and of separators on the finest. */
    private static final int COARSE_SEEDS = 4;

    private static final int FINE_SEEDS = 2;
    /** Coarsening stops when a level keeps more than this share of the vertices. */
    private static final double STALLED = 0.9;
    /** A coarse vertex may weigh this many times the mean of the coarsest level. */
    private static final double HEAVIEST = 1.5;

    private final SplittableRandom random = new SplittableRandom(1);
    private final ThrottledCheckpoint throttle;

    Bisector(ThrottledCheckpoint throttle) {
        this.throttle = throttle;
    }

    /** A thorough search takes about three times as long. */
    Bisection separate(WeightedGraph graph, boolean thorough) {
        CoarseningLevel level = CoarseningLevel.of(graph);
        Bisection best = better(byVertices(level), refined(Separator.byLayers(graph, anyVertex(graph), throttle)));
        if (thorough) {
            best = better(best, separatorFrom(level, byEdges(level)));
            for (int i = 0; i < FINE_SEEDS; i++) {
                best = better(best, refined(Separator.grownFrom(graph, anyVertex(graph), throttle)));
            }
        }
        return best;
    }

    /** Turns the coarsest cut into a separator at once, and refines that. */
    private Bisection byVertices(CoarseningLevel level) {
        Coarsening step = coarsen(level);
        return step == null
                ? separatorFrom(level, firstCut(level))
                : refined(new Separator(level.graph(), step.project(byVertices(step.coarse)), throttle));
    }

    /** Refines a cut of edges all the way. */
    private EdgeCut byEdges(CoarseningLevel level) {
        Coarsening step = coarsen(level);
        return step == null
                ? firstCut(level)
                : refined(new EdgeCut(level, step.project(byEdges(step.coarse)), throttle));
    }

    private EdgeCut firstCut(CoarseningLevel level) {
        EdgeCut best = refined(EdgeCut.grownFrom(level, anyVertex(level.graph()), throttle));
        for (int i = 1; i < COARSE_SEEDS; i++) {
            best = better(best, refined(EdgeCut.grownFrom(level, anyVertex(level.graph()), throttle)));
        }
        return best;
    }

    private Bisection separatorFrom(CoarseningLevel level, EdgeCut cut) {
        return refined(new Separator(level.graph(), cut.withSeparator(), throttle));
    }

    /** The next level, or null if this is the coarsest. */
    private @Nullable Coarsening coarsen(CoarseningLevel level) {
        WeightedGraph graph = level.graph();
        if (graph.size() <= COARSEST) {
            return null;
        }
        var matching = new Matching(level, (int) Math.ceil(HEAVIEST * graph.totalWeight() / COARSEST), random);
        if (matching.groups() > STALLED * graph.size()) {
            return null;
        }
        int[] group = matching.grouping();
        return new Coarsening(level.contract(group, matching.groups(), throttle), group);
    }

    private static <T extends Bisection> T refined(T bisection) {
        bisection.refine();
        return bisection;
    }

    private static <T extends Bisection> T better(T first, T second) {
        return second.cost() < first.cost() ? second : first;
    }

    private int anyVertex(WeightedGraph graph) {
        return random.nextInt(graph.size());
    }

    /** A coarser level, and the vertex there of each finer one. */
    private record Coarsening(CoarseningLevel coarse, int[] group) {
        byte[] project(Bisection bisection) {
            var sides = new byte[group.length];
            for (int v = 0; v < sides.length; v++) {
                sides[v] = bisection.sides[group[v]];
            }
            return sides;
        }
    }
}
