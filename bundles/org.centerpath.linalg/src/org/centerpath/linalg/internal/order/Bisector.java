package org.centerpath.linalg.internal.order;

import java.util.SplittableRandom;
import org.centerpath.linalg.internal.Pacer;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Finds a separator of a connected graph, as the best of several methods that fail on different graphs.
 *
 * <p>The multilevel method of Karypis and Kumar coarsens the graph, cuts the coarsest, and refines the cut at each level
 * on the way back. Coarsening hides separators made of a few vertices of high degree, which greedy growth finds, and the
 * diagonal planes of meshes, which breadth-first search finds.
 */
final class Bisector {
    private static final int COARSEST = 100;
    /** The number of cuts that are grown on the coarsest level, and of separators on the finest. */
    private static final int COARSE_SEEDS = 4;

    private static final int FINE_SEEDS = 2;
    /** Coarsening stops when a level keeps more than this share of the vertices. */
    private static final double STALLED = 0.9;
    /** A coarse vertex may weigh this many times the mean of the coarsest level. */
    private static final double HEAVIEST = 1.5;

    private final SplittableRandom random = new SplittableRandom(1);
    private final Pacer pacer;

    Bisector(Pacer pacer) {
        this.pacer = pacer;
    }

    /** A thorough search takes about three times as long. */
    Division separate(WeightedGraph graph, boolean thorough) {
        Level level = Level.of(graph);
        Division best = better(byVertices(level), refined(Separator.byLayers(graph, anyVertex(graph), pacer)));
        if (thorough) {
            best = better(best, separatorFrom(level, byEdges(level)));
            for (int i = 0; i < FINE_SEEDS; i++) {
                best = better(best, refined(Separator.grownFrom(graph, anyVertex(graph), pacer)));
            }
        }
        return best;
    }

    /** Turns the coarsest cut into a separator at once, and refines that. */
    private Division byVertices(Level level) {
        Coarsening step = coarsen(level);
        return step == null
                ? separatorFrom(level, firstCut(level))
                : refined(new Separator(level.graph(), step.project(byVertices(step.coarse)), pacer));
    }

    /** Refines a cut of edges all the way. */
    private EdgeCut byEdges(Level level) {
        Coarsening step = coarsen(level);
        return step == null ? firstCut(level) : refined(new EdgeCut(level, step.project(byEdges(step.coarse)), pacer));
    }

    private EdgeCut firstCut(Level level) {
        EdgeCut best = refined(EdgeCut.grownFrom(level, anyVertex(level.graph()), pacer));
        for (int i = 1; i < COARSE_SEEDS; i++) {
            best = better(best, refined(EdgeCut.grownFrom(level, anyVertex(level.graph()), pacer)));
        }
        return best;
    }

    private Division separatorFrom(Level level, EdgeCut cut) {
        return refined(new Separator(level.graph(), cut.withSeparator(), pacer));
    }

    /** The next level, or null if this is the coarsest. */
    private @Nullable Coarsening coarsen(Level level) {
        WeightedGraph graph = level.graph();
        if (graph.size() <= COARSEST) {
            return null;
        }
        var matching = new Matching(level, (int) Math.ceil(HEAVIEST * graph.totalWeight() / COARSEST), random);
        if (matching.groups() > STALLED * graph.size()) {
            return null;
        }
        int[] group = matching.grouping();
        return new Coarsening(level.contract(group, matching.groups(), pacer), group);
    }

    private static <T extends Division> T refined(T division) {
        division.refine();
        return division;
    }

    private static <T extends Division> T better(T first, T second) {
        return second.cost() < first.cost() ? second : first;
    }

    private int anyVertex(WeightedGraph graph) {
        return random.nextInt(graph.size());
    }

    /** A coarser level, and the vertex there of each finer one. */
    private record Coarsening(Level coarse, int[] group) {
        byte[] project(Division division) {
            var sides = new byte[group.length];
            for (int v = 0; v < sides.length; v++) {
                sides[v] = division.sides[group[v]];
            }
            return sides;
        }
    }
}
