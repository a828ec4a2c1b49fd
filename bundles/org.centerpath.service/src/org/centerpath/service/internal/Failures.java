package org.centerpath.service.internal;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.centerpath.core.Heap;
import org.centerpath.core.Iteration;
import org.centerpath.core.IterationListener;
import org.centerpath.core.Point;
import org.centerpath.core.Status;
import org.centerpath.core.StopException;
import org.centerpath.core.Verdict;

/**
 * What was thrown during one solve, by the solver or by the caller's own listener or cancellation. The first exception
 * is kept as the cause, since any later one may only follow from it.
 */
final class Failures {
    /** The system property that has the stack trace of a failed solve printed on standard error. */
    private static final String TRACE = "centerpath.trace";

    private Optional<Throwable> cause = Optional.empty();
    private volatile Optional<String> callersFault = Optional.empty();

    /** Notes an exception, and gives a sentence such as "The solver failed: EXCEPTION, at METHOD(FILE:LINE)". */
    synchronized String note(String what, Throwable thrown) {
        if (cause.isEmpty()) {
            cause = Optional.of(thrown);
            if (Boolean.getBoolean(TRACE)) {
                thrown.printStackTrace(System.err);
            }
        }
        return thrown instanceof OutOfMemoryError
                ? "The solve ran out of memory. " + Heap.advice()
                : what + ": " + thrown + place(thrown);
    }

    synchronized Optional<Throwable> cause() {
        return cause;
    }

    /** The ending of a solve in which the caller's code threw, whatever the solver made of being stopped. */
    Optional<Verdict> callersFault() {
        return callersFault.map(reason -> Verdict.of(Status.FAILED, reason));
    }

    /** Polls the caller's condition. Once the caller's code has thrown, the solve counts as cancelled. */
    boolean isCancelled(BooleanSupplier condition) {
        try {
            return callersFault.isPresent() || condition.getAsBoolean();
        } catch (Exception | Error e) {
            blameCaller("The cancellation condition failed", e);
            return true;
        }
    }

    /** Calls the caller's listener. A {@link StopException} passes, and so does what the solver's own supplier threw. */
    void tell(IterationListener listener, Iteration iteration, Supplier<Point> iterate) {
        if (callersFault.isPresent()) {
            return;
        }
        var watched = new WatchedIterate(iterate);
        try {
            listener.iterated(iteration, watched);
        } catch (Exception | Error e) {
            if (e instanceof StopException || watched.hasThrown) {
                throw e;
            }
            blameCaller("The listener failed", e);
        }
    }

    /** Calls a listener that is given no iterate, so that whatever it throws is the caller's fault. */
    void tell(Runnable listener) {
        try {
            listener.run();
        } catch (StopException e) {
            throw e;
        } catch (Exception | Error e) {
            blameCaller("The listener failed", e);
        }
    }

    private synchronized void blameCaller(String what, Throwable thrown) {
        if (callersFault.isEmpty()) {
            callersFault = Optional.of(note(what, thrown));
        }
    }

    /** The innermost frame outside the JDK, which is where an author will look first. */
    private static String place(Throwable thrown) {
        return Arrays.stream(thrown.getStackTrace())
                .filter(frame -> !frame.getClassName().matches("(java|jdk|sun)\\..*"))
                .findFirst()
                .map(frame -> ", at " + frame.getClassName() + "." + frame.getMethodName()
                        + (frame.getLineNumber() < 0
                                ? ""
                                : "(" + frame.getFileName() + ":" + frame.getLineNumber() + ")"))
                .orElse("");
    }

    /** The solver's supplier of its iterate, which runs inside the listener. */
    private static final class WatchedIterate implements Supplier<Point> {
        private final Supplier<Point> iterate;
        private boolean hasThrown;

        WatchedIterate(Supplier<Point> iterate) {
            this.iterate = iterate;
        }

        @Override
        public Point get() {
            try {
                return iterate.get();
            } catch (RuntimeException | Error e) {
                hasThrown = true;
                throw e;
            }
        }
    }
}
