package org.centerpath.io.internal;

import java.util.List;

/** The formats of Centerpath that live in bundles of their own, which a program's class path may lack. */
public enum SeparateFormat {
    MATHPROG("a GNU MathProg model", "org.centerpath.io.mathprog", "mod", "gmpl", "mathprog"),
    PROBLEM("a problem saved by the workbench", "org.centerpath.model", "problem"),
    WORKBOOK("an .xls workbook, or a workbook with a Solver model", "org.centerpath.io.workbook", "xls");

    private final String description;
    private final String artifact;
    private final List<String> extensions;

    SeparateFormat(String description, String artifact, String... extensions) {
        this.description = description;
        this.artifact = artifact;
        this.extensions = List.of(extensions);
    }

    /** Extensions that select this format and no other. */
    public List<String> extensions() {
        return extensions;
    }

    /** A name that selects the format. */
    public String fileName() {
        return "model." + extensions.get(0);
    }

    /** The error for a file in this format when its reader is absent. */
    public DiagnosedException missing() {
        return new DiagnosedException(
                "This is " + description + ", and its reader is not installed.",
                "Put " + artifact + " on the class path.");
    }
}
