package org.centerpath.io.internal.mps;

import java.util.Optional;

/** The headers of an MPS file. */
enum Section {
    NAME,
    OBJSENSE,
    OBJNAME,
    ROWS,
    LAZYCONS,
    USERCUTS,
    COLUMNS,
    RHS,
    RANGES,
    BOUNDS,
    SOS,
    SETS,
    QUADOBJ,
    QSECTION,
    QMATRIX,
    QCMATRIX,
    CSECTION,
    INDICATORS,
    GENCONS,
    PWLOBJ,
    ENDATA;

    static Optional<Section> of(String keyword) {
        for (Section section : values()) {
            if (section.name().equals(keyword)) {
                return Optional.of(section);
            }
        }
        return switch (keyword) {
            case "OBJSENS" -> Optional.of(OBJSENSE);
            case "QUADS", "HESSIAN" -> Optional.of(QUADOBJ);
            default -> Optional.empty();
        };
    }

    boolean isQuadratic() {
        return this == QUADOBJ || this == QSECTION || this == QMATRIX;
    }
}
