package org.centerpath.io.mathprog;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.centerpath.io.ModelException;
import org.centerpath.io.Source;

/** Supplies the tables that a model reads. */
@FunctionalInterface
public interface TableFinder {
    /** Takes each table from its file. */
    TableFinder FILES = (name, file) -> Files.isRegularFile(file) ? Optional.of(Source.of(file)) : Optional.empty();

    /**
     * A table, if there is one.
     *
     * @param name as the model spells it
     * @param file where that name leads
     */
    Optional<Source> find(String name, Path file) throws ModelException;
}
