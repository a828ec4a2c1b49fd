package org.centerpath.model.tests;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import org.centerpath.core.Checkpoint;
import org.centerpath.io.Model;
import org.centerpath.io.ModelException;
import org.centerpath.io.ReadOptions;
import org.centerpath.io.Source;
import org.centerpath.model.ProblemFiles;
import org.centerpath.model.problem.ProblemModel;

/** Reads and writes problems in memory. */
final class Texts {
    static final String NAME = "test.problem";

    private Texts() {}

    /** A file of format version 1. It must never change, and must always open. */
    static String fixture() throws IOException {
        try (InputStream in = Objects.requireNonNull(Texts.class.getResourceAsStream("version1.problem"))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        }
    }

    static Model read(String text) throws ModelException {
        return ProblemFiles.FORMATS.read(Source.of(NAME, text), ReadOptions.DEFAULT);
    }

    static ProblemModel load(String text) throws ModelException {
        return ProblemFiles.load(Source.of(NAME, text), Checkpoint.NONE);
    }

    static String write(ProblemModel model) throws ModelException {
        return ProblemFiles.text(model, NAME, Checkpoint.NONE);
    }
}
