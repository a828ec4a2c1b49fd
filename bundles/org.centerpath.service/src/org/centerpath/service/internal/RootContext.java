package org.centerpath.service.internal;

import java.util.Optional;
import java.util.function.Supplier;
import org.centerpath.core.Accuracy;
import org.centerpath.core.DualStart;
import org.centerpath.core.Finding;
import org.centerpath.core.Options;
import org.centerpath.core.Outcome;
import org.centerpath.core.Point;
import org.centerpath.core.Progress;
import org.centerpath.core.SolveContext;
import org.centerpath.core.Status;
import org.centerpath.core.StopException;
import org.centerpath.core.Verifier;
import org.centerpath.service.SolveRequest;

/** The context for the user's own model. The contexts for presolved and scaled problems forward to this one. */
record RootContext(
        Catalog catalog,
        SolveRequest request,
        Options options,
        Verifier verifier,
        SolveRecorder recorder,
        Attribution attribution,
        int maxIterations)
        implements SolveContext {
    @Override
    public void check() {
        recorder.budget().check();
        if (recorder.iterations() >= maxIterations) {
            throw new StopException(Status.LIMIT, "The iteration limit was reached.");
        }
    }

    @Override
    public int threads() {
        return request.threads();
    }

    @Override
    public double tolerance() {
        return options.tolerance();
    }

    @Override
    public Optional<double[]> start() {
        return request.start();
    }

    @Override
    public Optional<DualStart> dualStart() {
        return request.dualStart();
    }

    @Override
    public double userObjective(double value) {
        return value;
    }

    @Override
    public Accuracy measure(Point point) {
        return verifier.measure(point);
    }

    @Override
    public boolean verifies(Outcome outcome) {
        return verifier.judge(outcome).status().isVerdict();
    }

    @Override
    public void report(Progress progress, Supplier<Point> iterate) {
        recorder.add(progress, iterate);
        check();
    }

    @Override
    public void report(Finding finding) {
        recorder.add(finding);
    }

    @Override
    public void beginPhase(String name) {
        recorder.tell(listener -> listener.began(name));
    }

    @Override
    public void warn(String message) {
        recorder.warn(message);
    }

    @Override
    public <T> T contribution(String extensionPoint, String id, Class<T> type) {
        return catalog.create(extensionPoint, id, type, attribution, recorder.failures());
    }
}
