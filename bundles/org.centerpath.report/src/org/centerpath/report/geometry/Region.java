package org.centerpath.report.geometry;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.centerpath.core.Bounds;
import org.centerpath.core.Problem;

/** The feasible set of a problem in two variables. Each finite limit is one side, so an equation is two. */
final class Region {
    /** Two sides are parallel if the sine of their angle is below this. */
    private static final double PARALLEL = 1e-12;

    private final List<HalfPlane> sides = new ArrayList<>();
    /** Whether a constraint without coefficients rules out every point. */
    private boolean contradictory;

    Region(Problem problem) {
        add(new Vector2(1, 0), problem.bounds(), 0);
        add(new Vector2(0, 1), problem.bounds(), 1);
        for (int i = 0; i < problem.constraints(); i++) {
            add(new Vector2(problem.matrix().get(i, 0), problem.matrix().get(i, 1)), problem.rowBounds(), i);
        }
    }

    private void add(Vector2 row, Bounds limits, int index) {
        double norm = Math.hypot(row.x(), row.y());
        if (norm == 0) {
            contradictory |= limits.lower(index) > 0 || limits.upper(index) < 0;
            return;
        }
        if (limits.hasLower(index)) {
            sides.add(new HalfPlane(new Vector2(-row.x() / norm, -row.y() / norm), -limits.lower(index) / norm));
        }
        if (limits.hasUpper(index)) {
            sides.add(new HalfPlane(new Vector2(row.x() / norm, row.y() / norm), limits.upper(index) / norm));
        }
    }

    List<HalfPlane> sides() {
        return sides;
    }

    /** The part of the region within a window. */
    List<Vector2> polygon(Window window) {
        List<Vector2> polygon = contradictory ? List.of() : window.corners();
        for (HalfPlane side : sides) {
            polygon = side.clip(polygon);
        }
        return polygon;
    }

    /** Cuts each side's line with the other sides, and takes the finite ends. A vertex may come more than once. */
    List<Vector2> vertices() {
        var vertices = new ArrayList<Vector2>();
        for (HalfPlane side : sides) {
            double first = Double.NEGATIVE_INFINITY;
            double last = Double.POSITIVE_INFINITY;
            boolean excluded = contradictory;
            for (HalfPlane other : sides) {
                double rate = other.a().dot(side.along());
                if (rate > PARALLEL) {
                    last = Math.min(last, other.slack(side.foot()) / rate);
                } else if (rate < -PARALLEL) {
                    first = Math.max(first, other.slack(side.foot()) / rate);
                } else {
                    excluded |= !other.contains(side.foot());
                }
            }
            if (!excluded && first <= last) {
                DoubleStream.of(first, last)
                        .filter(Double::isFinite)
                        .forEach(t -> vertices.add(side.foot().plus(t, side.along())));
            }
        }
        return vertices;
    }

    boolean isInterior(Vector2 x) {
        return !contradictory && sides.stream().allMatch(side -> side.slack(x) > 0);
    }

    /** The gradient Σ a/s of the barrier −Σ ln s, where s is each side's slack. */
    Vector2 barrierGradient(Vector2 x) {
        var gradient = new Vector2(0, 0);
        for (HalfPlane side : sides) {
            gradient = gradient.plus(1 / side.slack(x), side.a());
        }
        return gradient;
    }

    /** The barrier's Hessian H = Σ aaᵀ/s². Dikin's ellipse dᵀHd ≤ 1 round an interior point lies within the region. */
    SymmetricMatrix2 barrierHessian(Vector2 x) {
        var hessian = new SymmetricMatrix2(0, 0, 0);
        for (HalfPlane side : sides) {
            hessian = hessian.plus(1 / (side.slack(x) * side.slack(x)), SymmetricMatrix2.outerProduct(side.a()));
        }
        return hessian;
    }
}
