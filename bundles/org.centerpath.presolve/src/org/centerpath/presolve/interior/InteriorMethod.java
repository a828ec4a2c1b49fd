package org.centerpath.presolve.interior;

/** A method that moves from a strictly interior point towards an optimum, and never leaves the interior. */
@FunctionalInterface
public interface InteriorMethod {
    /** Iterates while the course {@link Course#continues continues}, or until it can make no step. */
    void run(Course course);
}
