package org.centerpath.model.edit.text;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.centerpath.core.Problem;
import org.centerpath.core.text.Typo;
import org.centerpath.io.Diagnostic;
import org.centerpath.tabular.UserText;

/**
 * A likely {@link Typo} in LP text, where a new name declares a variable. MPS lists its variables, and so has none.
 *
 * @param intended the name that it resembles, if there is one
 * @param places where the name stands
 */
public record TextTypo(String name, Optional<String> intended, List<Span> places, Diagnostic warning) {
    /** The likely typos of a text, given the problem that it states. */
    public static List<TextTypo> in(Dialect dialect, String text, Problem problem) {
        List<Typo> typos = dialect == Dialect.MPS ? List.of() : Typo.in(problem);
        if (typos.isEmpty()) {
            return List.of();
        }
        List<String> names = problem.variableNames();
        var locations = new NameLocations(
                dialect,
                text,
                typos.stream().map(typo -> names.get(typo.variable())).collect(Collectors.toSet()));
        var found = new ArrayList<TextTypo>();
        for (Typo typo : typos) {
            String name = names.get(typo.variable());
            List<Span> places = locations.uses(name);
            // A term such as 0 x is how programs declare a variable that is used nowhere.
            if (!places.isEmpty()
                    && (typo.intended().isPresent() || problem.matrix().count(typo.variable()) > 0)) {
                found.add(new TextTypo(
                        name,
                        typo.intended().stream().mapToObj(names::get).findFirst(),
                        places,
                        warningAt(text, places.get(0).start(), typo.cause())));
            }
        }
        return found;
    }

    /** Whether a reader's warning is about the same two names. */
    public boolean repeats(Diagnostic other) {
        return intended.filter(meant -> other.cause().contains(UserText.quote(meant)))
                        .isPresent()
                && other.cause().contains(UserText.quote(name));
    }

    /** The text in which the typo was found, with the intended name in its place. */
    public String mend(String text) {
        var mended = new StringBuilder(text);
        places.stream()
                .sorted(Comparator.comparingInt(Span::start).reversed())
                .forEach(place -> mended.replace(place.start(), place.end(), intended.orElse(name)));
        return mended.toString();
    }

    private static Diagnostic warningAt(String text, int offset, String cause) {
        // The added character keeps a last line that is still empty.
        List<String> lines = (text.substring(0, offset) + ".").lines().toList();
        return new Diagnostic(lines.size(), lines.get(lines.size() - 1).length(), cause, "Check its spelling.");
    }
}
