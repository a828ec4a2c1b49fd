package org.centerpath.report.geometry;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.centerpath.core.Bounds;
import org.centerpath.core.Problem;
import org.centerpath.report.Style;

/** The feasible set of a problem in two variables. Each finite limit is one side, so an equation is two. */
final class Region {
    /** Two sides are parallel if the sine of their angle is below this. */
    private static final double PARALLEL = 1e-12;

    private final List<Side> limits = new ArrayList<>();
    private final List<HalfPlane> sides;
    private final List<Edge> edges;
    /** The name of a constraint that has no coefficients and rules out every point. */
    private Optional<String> contradiction = Optional.empty();

    /** The part of a side's line that the other sides allow, as distances from the line's foot. It may be empty. */
    record Edge(double first, double last) {
        static final Edge LINE = new Edge(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
        static final Edge NONE = new Edge(Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY);

        /** An edge shorter than this share of its distance from the foot is a vertex, apart from rounding. */
        private static final double SHORTEST = 1e-10;

        boolean hasLength() {
            return last - first == Double.POSITIVE_INFINITY || last - first > SHORTEST * Math.abs(first + last);
        }
    }

    Region(Problem problem) {
        List<String> names = problem.variableNames();
        for (int i = 0; i < problem.constraints(); i++) {
            var row = new Vector2(problem.matrix().get(i, 0), problem.matrix().get(i, 1));
            String name = problem.constraintNames().get(i);
            Bounds bounds = problem.rowBounds();
            if (row.x() != 0 || row.y() != 0) {
                add(row, bounds.lower(i), bounds.upper(i), i, name, names);
            } else if (bounds.lower(i) > 0 || bounds.upper(i) < 0) {
                contradiction = Optional.of(name);
            }
        }
        for (int j = 0; j < 2; j++) {
            Bounds bounds = problem.bounds();
            add(new Vector2(1 - j, j), bounds.lower(j), bounds.upper(j), Side.BOUND, names.get(j), names);
        }
        sides = limits.stream().map(side -> side.plane()).toList();
        edges = sides.stream().map(this::cut).toList();
    }

    /** A bound, and each side of a range, is named with its limit. Any other constraint goes by its name alone. */
    private void add(Vector2 a, double lower, double upper, int row, String name, List<String> variables) {
        boolean isBound = row == Side.BOUND;
        boolean isEquation = lower == upper;
        boolean isRange = !isEquation && Double.isFinite(lower) && Double.isFinite(upper);
        String left = isBound ? name : name + ": " + Side.expression(a, variables.get(0), variables.get(1));
        double norm = Math.hypot(a.x(), a.y());
        for (int sign : new int[] {-1, 1}) {
            double limit = sign < 0 ? lower : upper;
            if (Double.isFinite(limit)) {
                var plane = new HalfPlane(new Vector2(sign * a.x() / norm, sign * a.y() / norm), sign * limit / norm);
                String right = (isEquation ? " = " : sign < 0 ? " ≥ " : " ≤ ") + Style.VALUE.format(limit);
                limits.add(new Side(plane, isBound || isRange ? name + right : name, left + right, row, isEquation));
            }
        }
    }

    List<Side> limits() {
        return limits;
    }

    List<HalfPlane> sides() {
        return sides;
    }

    Edge edge(int side) {
        return edges.get(side);
    }

    Optional<String> contradiction() {
        return contradiction;
    }

    /** The part of the region within a window. */
    List<Vector2> polygon(Window window) {
        List<Vector2> polygon = contradiction.isPresent() ? List.of() : window.corners();
        for (HalfPlane side : sides) {
            polygon = side.clip(polygon);
        }
        return polygon;
    }

    /** The finite ends of the edges. A vertex may come more than once. */
    List<Vector2> vertices() {
        var vertices = new ArrayList<Vector2>();
        for (int k = 0; k < sides.size(); k++) {
            Edge edge = edges.get(k);
            if (edge.first() <= edge.last()) {
                DoubleStream.of(edge.first(), edge.last())
                        .filter(Double::isFinite)
                        .mapToObj(sides.get(k)::at)
                        .forEach(vertices::add);
            }
        }
        return vertices;
    }

    /** Cuts a side's line with the other sides. */
    private Edge cut(HalfPlane side) {
        double first = Double.NEGATIVE_INFINITY;
        double last = Double.POSITIVE_INFINITY;
        boolean excluded = contradiction.isPresent();
        Vector2 foot = side.foot();
        Vector2 along = side.along();
        for (HalfPlane other : sides) {
            double rate = other.a().dot(along);
            if (rate > PARALLEL) {
                last = Math.min(last, other.slack(foot) / rate);
            } else if (rate < -PARALLEL) {
                first = Math.max(first, other.slack(foot) / rate);
            } else {
                excluded |= !other.contains(foot);
            }
        }
        return excluded ? Edge.NONE : new Edge(first, last);
    }

    boolean isInterior(Vector2 x) {
        return contradiction.isEmpty() && sides.stream().allMatch(side -> side.slack(x) > 0);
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
