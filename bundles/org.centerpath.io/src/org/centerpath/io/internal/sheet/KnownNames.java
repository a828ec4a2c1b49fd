package org.centerpath.io.internal.sheet;

import java.util.Set;

/** The names in the model that a table is to be merged into. They settle what a table alone leaves in doubt. */
public record KnownNames(Set<String> variables, Set<String> constraints) {
    /** For a table that is a whole model. */
    static final KnownNames NONE = new KnownNames(Set.of(), Set.of());
}
