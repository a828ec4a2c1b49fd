package org.centerpath.verdict.tests;

import static org.centerpath.verdict.tests.DenseModel.INF;
import static org.centerpath.verdict.tests.DenseModel.power;
import static org.centerpath.verdict.tests.DenseModel.sparse;
import static org.centerpath.verdict.tests.DenseModel.typed;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.centerpath.core.Problem;
import org.centerpath.core.Vectors;

/** The ways in which people's models are awkward, each with a seeded generator of small examples. */
enum Kind {
    FAR_BOUND(random -> thinGain(random, power(random, 6, 10))),
    THIN_RAY(random -> thinGain(random, INF)),
    SHORT_SUPPLY(Kind::shortSupply),
    IDLE_BOUNDS(Kind::idleBounds),
    ROUNDED_ROWS(Kind::roundedRows),
    YEAR_FIT(Kind::yearFit),
    YEAR_BANDS(Kind::yearBands),
    YEAR_SQUARES(Kind::yearSquares),
    CANCELLED_OBJECTIVE(Kind::cancelledObjective),
    SMALL_OBJECTIVE(Kind::smallObjective),
    GROWTH(Kind::growth),
    ENERGY(Kind::energy),
    SLIGHTLY_INDEFINITE(Kind::slightlyIndefinite);

    private final Function<SplittableRandom, DenseModel> generator;

    Kind(Function<SplittableRandom, DenseModel> generator) {
        this.generator = generator;
    }

    Problem model(int seed) {
        return generator
                .apply(new SplittableRandom(31L * seed + name().hashCode()))
                .build();
    }

    Oracle.Truth truth(Problem problem, DoubleFunction<Fraction> reading) {
        return this == SLIGHTLY_INDEFINITE ? Oracle.ofBox(problem, reading) : Oracle.ofConvex(problem, reading);
    }

    /** An LP whose optimal face holds a ray, tilted by a tiny change in the cost of its last variable. */
    private static DenseModel thinGain(SplittableRandom random, double bound) {
        var model = new DenseModel(random.nextInt(3, 9));
        int last = model.n - 1;
        double[] ray = sparse(random, model.n, 1, 3);
        double[] point = sparse(random, model.n, 1, 20);
        ray[last] = 1;
        for (int i = random.nextInt(1, model.n); i > 0; i--) {
            double[] a = sparse(random, model.n, -9, 9);
            a[last] -= Vectors.dot(a, ray);
            double level = Vectors.dot(a, point);
            model.row(level, j -> a[j], random.nextBoolean() ? level : INF);
            Vectors.add(random.nextInt(6), a, model.costs);
        }
        Arrays.setAll(model.costs, j -> model.costs[j] + (ray[j] == 0 ? random.nextInt(9) : 0));
        model.costs[last] = typed(model.costs[last] + (random.nextInt(4) == 0 ? 1 : -1) * power(random, -8, -5), 14);
        model.upper[last] = bound;
        return model;
    }

    /** Transport whose supply of millions or billions meets the demand to within a unit or so. */
    private static DenseModel shortSupply(SplittableRandom random) {
        int plants = random.nextInt(2, 4);
        int shops = random.nextInt(2, 5);
        var model = new DenseModel(plants * shops);
        double unit = power(random, 3, 7);
        double[] flows = random.ints(model.n, 1, 40).mapToDouble(k -> k * unit).toArray();
        Arrays.setAll(model.costs, j -> random.nextInt(1, 10));
        model.hessian[0][0] = random.nextInt(4) == 0 ? 1 / unit : 0;
        for (int k = 0; k < plants + shops; k++) {
            int place = k;
            IntToDoubleFunction serves = j -> j / shops == place || j % shops == place - plants ? 1 : 0;
            double amount = IntStream.range(0, model.n)
                    .mapToDouble(j -> flows[j] * serves.applyAsDouble(j))
                    .sum();
            double side = amount + (k == plants ? random.nextInt(-1, 3) : 0);
            model.row(k < plants ? -INF : side, serves, k < plants || random.nextBoolean() ? side : INF);
        }
        return model;
    }

    /** Any LP or QP, with a huge number for each bound that is absent. */
    private static DenseModel idleBounds(SplittableRandom random) {
        var model = new DenseModel(random.nextInt(2, 8));
        double huge = power(random, 6, 12);
        double[] point = sparse(random, model.n, 0, 9);
        Arrays.setAll(model.lower, j -> random.nextBoolean() ? -huge : 0);
        Arrays.fill(model.upper, huge);
        Vectors.copy(sparse(random, model.n, -5, 9), model.costs);
        for (int i = random.nextInt(1, 9); i > 0; i--) {
            double[] a = sparse(random, model.n, -9, 9);
            double level = Vectors.dot(a, point) - random.nextInt(-1, 6);
            model.row(level, j -> a[j], random.nextInt(4) == 0 ? level : huge);
        }
        for (int k = random.nextInt(-3, 5); k > 0; k--) {
            model.square(sparse(random, model.n, -4, 4), random.nextInt(20));
        }
        return model;
    }

    /** Rows through one point, of which some are combinations of the others in sevenths, typed to 6 to 9 digits. */
    private static DenseModel roundedRows(SplittableRandom random) {
        var model = new DenseModel(random.nextInt(3, 7));
        int digits = random.nextInt(6, 10);
        double[] point = sparse(random, model.n, 1, 20);
        Vectors.copy(sparse(random, model.n, -9, 20), model.costs);
        Arrays.fill(model.upper, 30);
        List<double[]> exact = List.of(sparse(random, model.n, -9, 9), sparse(random, model.n, -9, 9));
        exact.forEach(
                a -> model.row(Vectors.dot(a, point), j -> a[j], random.nextBoolean() ? Vectors.dot(a, point) : INF));
        for (int i = random.nextInt(1, 3); i > 0; i--) {
            var a = new double[model.n];
            exact.forEach(row -> Vectors.add(random.nextInt(-6, 7), row, a));
            model.row(typed(Vectors.dot(a, point) / 7, digits), j -> typed(a[j] / 7, digits), INF);
        }
        return model;
    }

    private static double[] powers(int year, int count) {
        return IntStream.range(0, count).mapToDouble(k -> Math.pow(year, k)).toArray();
    }

    /** The minimax polynomial of degree 1 to 3 in calendar years. */
    private static DenseModel yearFit(SplittableRandom random) {
        int terms = random.nextInt(2, 5);
        var model = new DenseModel(terms + 1);
        Arrays.fill(model.lower, 0, terms, -INF);
        model.costs[terms] = 1;
        int year = random.nextInt(1950, 2020);
        for (int k = terms + random.nextInt(1, 6); k > 0; k--) {
            year += random.nextInt(1, 4);
            double[] a = powers(year, terms);
            int value = random.nextInt(10, 120);
            model.row(-INF, j -> j < terms ? a[j] : -1, value);
            model.row(value, j -> j < terms ? a[j] : 1, INF);
        }
        return model;
    }

    /** The highest forecast by a polynomial of degree 2 to 4 in calendar years that stays within a band of the data. */
    private static DenseModel yearBands(SplittableRandom random) {
        var model = new DenseModel(random.nextInt(3, 6));
        Arrays.fill(model.lower, -INF);
        int year = random.nextInt(1950, 2020);
        int band = random.nextInt(20);
        for (int k = model.n + random.nextInt(-1, 2); k > 0; k--) {
            year += random.nextInt(1, 4);
            double[] a = powers(year, model.n);
            int value = random.nextInt(10, 120);
            model.row(value - band, j -> a[j], value + band);
        }
        Vectors.add(-1, powers(year + 5, model.n), model.costs);
        return model;
    }

    /** The least-squares line or parabola in calendar years, by its normal equations. */
    private static DenseModel yearSquares(SplittableRandom random) {
        var model = new DenseModel(random.nextInt(2, 4));
        Arrays.fill(model.lower, 0, model.n - random.nextInt(2), -INF);
        int first = random.nextInt(1950, 2020);
        for (int k = random.nextInt(5, 15); k > 0; k--) {
            model.square(powers(first + k, model.n), 5 * k + random.nextInt(30));
        }
        return model;
    }

    /** Least squares through large values that lie nearly on a plane, so that the constant cancels the rest. */
    private static DenseModel cancelledObjective(SplittableRandom random) {
        var model = new DenseModel(random.nextInt(2, 5));
        Arrays.fill(model.lower, -INF);
        double level = power(random, 4, 7);
        for (int k = model.n + random.nextInt(1, 5); k > 0; k--) {
            double[] a = sparse(random, model.n, -6, 6);
            a[0] = 1;
            model.square(a, level + random.nextInt(10));
        }
        model.row(-INF, j -> j == 0 ? 0 : 1, random.nextInt(-2, 3));
        return model;
    }

    /** The portfolio of least variance, which is thousands of times less than that of any one asset. */
    private static DenseModel smallObjective(SplittableRandom random) {
        var model = new DenseModel(random.nextInt(3, 8));
        for (int k = model.n / 2; k > 0; k--) {
            model.square(sparse(random, model.n, -300, 300), 0);
        }
        double unit = power(random, -10, -6);
        for (int j = 0; j < model.n; j++) {
            double[] row = model.hessian[j];
            row[j] += random.nextInt(1, 9);
            Arrays.setAll(row, k -> typed(row[k] * unit, 12));
        }
        model.row(1, j -> 1, 1);
        return model;
    }

    /** A stock that compounds over many periods, less what is taken out in each, which has a least amount. */
    private static DenseModel growth(SplittableRandom random) {
        int periods = random.nextInt(8, 28);
        var model = new DenseModel(2 * periods);
        double rate = random.nextInt(11, 36) / 10.0;
        model.row(100, j -> j == 0 ? 1 : 0, 100);
        for (int t = 1; t < periods; t++) {
            int now = t;
            model.row(0, j -> j == now || j == periods + now ? 1 : j == now - 1 ? -rate : 0, 0);
            model.lower[periods + t] = random.nextInt(12);
            model.costs[periods + t] = -random.nextInt(3);
        }
        model.costs[periods - 1] = -1;
        return model;
    }

    /** Plants in mixed units, each with a big-M switch, under a cap on emissions and a penalty on unserved load. */
    private static DenseModel energy(SplittableRandom random) {
        int plants = random.nextInt(2, 5);
        var model = new DenseModel(2 * plants + 1);
        var units = new double[plants];
        Arrays.setAll(units, j -> power(random, -4, 4));
        double load = random.nextInt(1, 99) * power(random, 0, 5);
        for (int j = 0; j < plants; j++) {
            int plant = j;
            double bigM = power(random, 5, 9);
            model.costs[j] = typed(random.nextInt(1, 99) * units[j], 3);
            model.costs[plants + j] = power(random, 2, 7);
            model.upper[plants + j] = 1;
            model.row(-INF, k -> k == plant ? 1 : k == plants + plant ? -bigM : 0, 0);
        }
        model.costs[2 * plants] = power(random, 4, 9);
        model.upper[2 * plants] = random.nextBoolean() ? INF : 0;
        model.row(load, j -> j < plants ? units[j] : j == 2 * plants ? 1 : 0, load);
        model.row(-INF, j -> j < plants ? typed(units[j] * random.nextInt(9) * 1e-6, 3) : 0, typed(3e-6 * load, 3));
        return model;
    }

    /** A singular Q whose entries off the diagonal are a little too large, on a box of any size. */
    private static DenseModel slightlyIndefinite(SplittableRandom random) {
        var model = new DenseModel(2);
        model.square(new double[] {random.nextInt(1, 5), -random.nextInt(1, 5)}, 0);
        model.hessian[0][1] = typed(model.hessian[0][1] * (1 + 4 * power(random, -9, -5)), 12);
        model.hessian[1][0] = model.hessian[0][1];
        Arrays.setAll(model.costs, j -> random.nextInt(-3, 9));
        Arrays.fill(model.upper, power(random, 0, 9));
        return model;
    }
}
