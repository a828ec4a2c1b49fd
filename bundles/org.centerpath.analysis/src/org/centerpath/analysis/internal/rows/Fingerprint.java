package org.centerpath.analysis.internal.rows;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.function.Supplier;
import org.centerpath.analysis.internal.Refusals;
import org.centerpath.analysis.sweep.Scenario;
import org.centerpath.analysis.sweep.Sweep;
import org.centerpath.core.Bounds;
import org.centerpath.core.Problem;
import org.centerpath.core.SparseMatrix;
import org.centerpath.core.StopException;

/** A digest of everything that decides a stored row. Files hold it, so what goes into it must never change. */
public final class Fingerprint {
    /** Stands for the problem of a model that gives none. */
    public static final String NO_PROBLEM = "none";

    private static final int BYTES_KEPT = 8;

    private final MessageDigest digest;

    private Fingerprint() {
        try {
            digest = MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every Java has SHA-256", e);
        }
    }

    /** The fingerprint starts with a letter and a hyphen, so that no spreadsheet takes it for a number. */
    static String of(Sweep sweep, String settings) {
        var print = new Fingerprint();
        print.add(sweep.problem());
        print.add(settings);
        sweep.scenarios().parameters().forEach(parameter -> print.add(parameter.id()));
        sweep.readings().forEach(reading -> print.add(reading.id()));
        for (Scenario scenario : sweep.scenarios()) {
            print.add(scenario.name());
            scenario.changes().forEach(change -> print.add(change.value()));
        }
        return "s-" + print.text();
    }

    public static String of(List<String> texts) {
        var print = new Fingerprint();
        texts.forEach(text -> print.add(text));
        return print.text();
    }

    /** The fingerprint of what a reading gives, which is {@link #NO_PROBLEM} if the model is refused. */
    public static String ofReading(Supplier<Problem> reading) {
        try {
            return of(reading.get());
        } catch (StopException e) {
            if (!Refusals.isRefusal(e.status())) {
                throw e;
            }
            return NO_PROBLEM;
        }
    }

    public static String of(Problem problem) {
        var print = new Fingerprint();
        print.add(problem);
        return print.text();
    }

    private String text() {
        return HexFormat.of().formatHex(digest.digest(), 0, BYTES_KEPT);
    }

    private void add(Problem problem) {
        add(problem.sense().sign(), problem.constant());
        add(problem.costs());
        for (Bounds bounds : List.of(problem.bounds(), problem.rowBounds())) {
            add(bounds.lowers());
            add(bounds.uppers());
        }
        for (SparseMatrix matrix : List.of(problem.matrix(), problem.hessian())) {
            for (int j = 0; j < matrix.columns(); j++) {
                for (int k = matrix.begin(j); k < matrix.end(j); k++) {
                    add(matrix.row(k), j, matrix.value(k));
                }
            }
            add(matrix.nonzeros());
        }
        problem.variableNames().forEach(name -> add(name));
        problem.constraintNames().forEach(name -> add(name));
    }

    private void add(String text) {
        add(text.length());
        digest.update(text.getBytes(StandardCharsets.UTF_8));
    }

    private void add(double... values) {
        ByteBuffer bytes = ByteBuffer.allocate(Integer.BYTES + Double.BYTES * values.length);
        bytes.putInt(values.length).asDoubleBuffer().put(values);
        digest.update(bytes.array());
    }
}
