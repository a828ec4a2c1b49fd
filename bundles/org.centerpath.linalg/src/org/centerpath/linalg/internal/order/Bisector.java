package org.centerpath.linalg.internal.order;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.centerpath.core.Checkpoint;
import org.centerpath.linalg.Workers;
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
    /** The number of cuts that are grown on the coarsest level. */
    private static final int COARSE_SEEDS = 4;
    /** Coarsening stops when a level keeps more than this share of the vertices. */
    private static final double STALLED = 0.9;
    /** A coarse vertex may weigh this many times the mean of the coarsest level. */
    private static final double HEAVIEST = 1.5;

    private static final List<Method> QUICK = List.of(Method.BY_VERTICES, Method.BY_LAYERS);
    private static final List<Method> THOROUGH =
            List.of(Method.BY_VERTICES, Method.BY_EDGES, Method.GROWN, Method.GROWN, Method.BY_LAYERS);

    private final SplittableRandom random;
    private final ThrottledCheckpoint throttle;

    private enum Method {
        BY_VERTICES,
        BY_EDGES,
        GROWN,
        BY_LAYERS
    }

    private Bisector(int seed, Checkpoint checkpoint) {
        random = new SplittableRandom(seed);
        throttle = new ThrottledCheckpoint(checkpoint);
    }

    /** A thorough search takes about three times as long. */
    static Bisection separate(WeightedGraph graph, boolean thorough, Checkpoint checkpoint, Workers workers) {
        List<Method> methods = thorough ? THOROUGH : QUICK;
        CoarseningLevel level = CoarseningLevel.of(graph);
        var found = new Bisection[methods.size()];
        workers.forEach(
                found.length, (k, worker) -> found[k] = new Bisector(k + 1, checkpoint).apply(methods.get(k), level));
        return Arrays.stream(found).reduce(found[0], (first, second) -> better(first, second));
    }

    private Bisection apply(Method method, CoarseningLevel level) {
        WeightedGraph graph = level.graph();
        return switch (method) {
            case BY_VERTICES -> byVertices(level);
            case BY_EDGES -> separatorFrom(level, byEdges(level));
            case GROWN -> refined(Separator.grownFrom(graph, anyVertex(graph), throttle));
            case BY_LAYERS -> refined(Separator.byLayers(graph, anyVertex(graph), throttle));
        };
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
