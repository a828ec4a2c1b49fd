package org.centerpath.io;

import java.util.List;
import org.centerpath.core.Problem;

/**
 * What a file holds.
 *
 * @param warnings where the reader had to choose a meaning; after the first few of a kind, one more counts the rest
 */
public record Model(Problem problem, List<Diagnostic> warnings) {
    public Model {
        warnings = List.copyOf(warnings);
    }
}
