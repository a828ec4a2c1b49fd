package org.centerpath.core.text;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.centerpath.core.Problem;
import org.centerpath.core.SparseMatrix;

/**
 * Finds {@link Typo}s. A mistyped name stands in place of the intended one. So its variable has the default bounds, is
 * used less, and never shares a sum with the intended variable, whereas honest variables with similar names, such as
 * beef and beer, nearly always meet in the objective.
 */
final class TypoSearch {
    static final int LARGEST_MODEL = 1000;

    /** More findings of one kind than this show a habit of naming or modelling, not slips. */
    private static final int MOST_SLIPS = 3;

    /** The same slip is seldom made more often than this. */
    private static final int MOST_USES = 2;

    private final Problem problem;
    private final List<String> names;

    /** For each variable, the constraints that use it. The bit after the last constraint stands for the objective. */
    private final List<BitSet> sums;

    private final int objective;

    TypoSearch(Problem problem) {
        this.problem = problem;
        names = List.copyOf(problem.variableNames());
        objective = problem.constraints();
        sums = variables().mapToObj(this::sumsOf).toList();
    }

    List<Typo> typos() {
        return Stream.of(ifRare(this::misspelt), ifRare(this::costless), ifRare(this::unused))
                .flatMap(List::stream)
                .collect(Collectors.toMap(Typo::variable, typo -> typo, (first, second) -> first, TreeMap::new))
                .values()
                .stream()
                .toList();
    }

    private List<Typo> ifRare(IntFunction<Optional<Typo>> test) {
        List<Typo> found = variables()
                .filter(j -> uses(j) <= MOST_USES && hasDefaultBounds(j))
                .mapToObj(test)
                .flatMap(Optional::stream)
                .limit(MOST_SLIPS + 1)
                .toList();
        return found.size() > MOST_SLIPS ? List.of() : found;
    }

    /** A name with several close neighbours belongs to a family of names, and is left alone. */
    private Optional<Typo> misspelt(int j) {
        int[] similar = variables()
                .filter(k -> k != j && Spelling.isSlip(names.get(j), names.get(k)))
                .toArray();
        int[] replaced = IntStream.of(similar).filter(k -> mayReplace(j, k)).toArray();
        if (replaced.length != 1 || similar.length > 2) {
            return Optional.empty();
        }
        int k = replaced[0];
        String difference = names.get(j).equalsIgnoreCase(names.get(k)) ? "only in letter case" : "by one character";
        return Optional.of(new Typo(
                j,
                OptionalInt.of(k),
                quoted(j) + " differs from " + quoted(k) + " " + difference + ", and is used " + places(j) + "."));
    }

    /** Of two variables that are used equally often, the later one is doubted, unless it has a bound. */
    private boolean mayReplace(int j, int k) {
        return !sums.get(j).intersects(sums.get(k))
                && (uses(j) < uses(k) || uses(j) == uses(k) && (j > k || !hasDefaultBounds(k)));
    }

    /**
     * A variable with no cost and no upper bound that stands in a single inequality either stays at 0 or makes the
     * inequality hold for free. In an equation or a range it is an honest slack.
     */
    private Optional<Typo> costless(int j) {
        int i = sums.get(j).nextSetBit(0);
        boolean isOdd = uses(j) == 1
                && i != objective
                && problem.rowBounds().hasLower(i) != problem.rowBounds().hasUpper(i)
                && variables().anyMatch(k -> sums.get(k).get(objective));
        return isOdd
                ? Optional.of(
                        new Typo(j, OptionalInt.empty(), quoted(j) + " has no cost, and is used " + places(j) + "."))
                : Optional.empty();
    }

    /** Before the first constraint is written, variables are still waiting to be used. */
    private Optional<Typo> unused(int j) {
        return uses(j) == 0 && problem.constraints() > 0
                ? Optional.of(new Typo(j, OptionalInt.empty(), quoted(j) + " is used nowhere."))
                : Optional.empty();
    }

    private BitSet sumsOf(int j) {
        SparseMatrix matrix = problem.matrix();
        var found = new BitSet();
        IntStream.range(matrix.begin(j), matrix.end(j)).map(matrix::row).forEach(found::set);
        found.set(objective, problem.cost(j) != 0 || problem.hessian().count(j) > 0);
        return found;
    }

    private String places(int j) {
        return uses(j) == 0
                ? "nowhere"
                : sums.get(j).stream()
                        .mapToObj(i -> i == objective
                                ? "the objective"
                                : "'" + problem.constraintNames().get(i) + "'")
                        .collect(Collectors.joining(" and ", "only in ", ""));
    }

    private boolean hasDefaultBounds(int j) {
        return problem.bounds().lower(j) == 0 && !problem.bounds().hasUpper(j);
    }

    private int uses(int j) {
        return sums.get(j).cardinality();
    }

    private IntStream variables() {
        return IntStream.range(0, names.size());
    }

    private String quoted(int j) {
        return "'" + names.get(j) + "'";
    }
}
