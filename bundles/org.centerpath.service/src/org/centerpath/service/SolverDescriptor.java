package org.centerpath.service;

import java.util.List;
import java.util.Set;
import org.centerpath.core.ColumnSpec;
import org.centerpath.core.OptionSpec;
import org.centerpath.core.ProblemKind;

/**
 * What a solver's extension declares. Reading it loads none of the solver's classes.
 *
 * @param contributor the plug-in that declares it
 * @param options its own options, then those of every solver
 * @param columns what it adds to the convergence table
 */
public record SolverDescriptor(
        String id,
        String name,
        String description,
        String contributor,
        Set<ProblemKind> kinds,
        List<OptionSpec> options,
        List<ColumnSpec> columns) {}
