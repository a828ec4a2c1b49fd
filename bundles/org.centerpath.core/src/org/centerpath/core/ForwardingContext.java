package org.centerpath.core;

import java.util.Optional;
import java.util.function.Supplier;

/** A context that passes every call to another, as the base of one that changes a few. */
public abstract class ForwardingContext implements SolveContext {
    private final SolveContext outer;

    protected ForwardingContext(SolveContext outer) {
        this.outer = outer;
    }

    @Override
    public void check() {
        outer.check();
    }

    @Override
    public Options options() {
        return outer.options();
    }

    @Override
    public int threads() {
        return outer.threads();
    }

    @Override
    public double tolerance() {
        return outer.tolerance();
    }

    @Override
    public Optional<double[]> start() {
        return outer.start();
    }

    @Override
    public Optional<DualStart> dualStart() {
        return outer.dualStart();
    }

    @Override
    public double userObjective(double value) {
        return outer.userObjective(value);
    }

    @Override
    public Accuracy measure(Point point) {
        return outer.measure(point);
    }

    @Override
    public boolean verifies(Outcome outcome) {
        return outer.verifies(outcome);
    }

    @Override
    public void report(Progress progress, Supplier<Point> iterate) {
        outer.report(progress, iterate);
    }

    @Override
    public void report(Finding finding) {
        outer.report(finding);
    }

    @Override
    public void beginPhase(String name) {
        outer.beginPhase(name);
    }

    @Override
    public void warn(String message) {
        outer.warn(message);
    }

    @Override
    public <T> T contribution(String extensionPoint, String id, Class<T> type) {
        return outer.contribution(extensionPoint, id, type);
    }
}
