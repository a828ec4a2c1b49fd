package org.centerpath.core;

/** The classes of problem that a solver may take. Convexity is meant with the sense applied. */
public enum ProblemKind {
    LINEAR("lp", "linear program"),
    CONVEX_QUADRATIC("convex-qp", "convex quadratic program"),
    NONCONVEX_QUADRATIC("nonconvex-qp", "non-convex quadratic program");

    private final String id;
    private final String description;

    ProblemKind(String id, String description) {
        this.id = id;
        this.description = description;
    }

    /** The word used in extensions and JSON. */
    public String id() {
        return id;
    }

    public String description() {
        return description;
    }
}
