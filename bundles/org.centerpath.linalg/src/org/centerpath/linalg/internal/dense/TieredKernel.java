package org.centerpath.linalg.internal.dense;

import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;

/**
 * A vector kernel with a scalar stand-in. Until HotSpot has compiled it, vector code is a hundred times slower than
 * scalar code. So the stand-in does the work while a thread of its own runs the vector kernel, until that is the faster
 * one. Both give the same numbers, so the moment of the change does not show in any result.
 */
final class TieredKernel extends Kernel {
    /** A program that does fewer multiplications than this would gain less time than the compiler takes. */
    private static final long WORTH_COMPILING = 1_000_000_000;

    /** If the vector kernel is not the faster one after this long, the stand-in stays. */
    private static final long PATIENCE_NANOS = TimeUnit.MINUTES.toNanos(1);

    /** The pause between two trials, which leaves the processor to the compiler. */
    private static final long PAUSE_NANOS = 1_000_000;

    /** The trial runs each depth and number of rows up to this, so that the compiled code has seen every branch. */
    private static final int TRIAL_SIZE = 24;

    /** The trials in a row that the vector kernel must win, since the stand-in can lose one by being interrupted. */
    private static final int WINS = 5;

    private final Kernel vector;
    private final Kernel standIn;
    private final AtomicBoolean started = new AtomicBoolean();
    private volatile boolean compiled;

    /** An estimate, since threads count without a lock. */
    private long multiplications;

    TieredKernel(Kernel vector, Kernel standIn) {
        super(vector.rows(), vector.columns());
        this.vector = vector;
        this.standIn = standIn;
    }

    @Override
    public String description() {
        return vector.description();
    }

    @Override
    Kernel current() {
        return compiled ? vector : this;
    }

    @Override
    void subtractProduct(Tile tile) {
        standIn.subtractProduct(tile);
        if (!started.get()) {
            multiplications += (long) rows() * columns() * tile.depth;
            if (multiplications > WORTH_COMPILING) {
                startTrials();
            }
        }
    }

    /** The vector kernel itself, for work that repays waiting for the compiler. Smaller work then gets it too. */
    Kernel withoutStandIn() {
        startTrials();
        return vector;
    }

    private void startTrials() {
        if (started.compareAndSet(false, true)) {
            var thread = new Thread(this::warmUp, "centerpath-kernel");
            thread.setDaemon(true);
            thread.start();
        }
    }

    @Override
    void substitute(double[] x, int at, int stride, int count, double[] triangle) {
        standIn.substitute(x, at, stride, count, triangle);
    }

    private void warmUp() {
        var zeros = new double[Math.max(TRIAL_SIZE, columns() + 1) * Math.max(TRIAL_SIZE, columns())];
        var tile = new Tile(this);
        tile.left = zeros;
        tile.right = zeros;
        tile.target = zeros.clone();
        Consumer<Kernel> products = kernel -> {
            for (tile.depth = 1; tile.depth <= TRIAL_SIZE; tile.depth++) {
                kernel.subtractProduct(tile);
            }
        };
        Consumer<Kernel> substitutions = kernel -> {
            for (int count = 1; count <= TRIAL_SIZE; count++) {
                kernel.substitute(tile.target, 0, columns(), count, zeros);
            }
        };
        compiled = overtakes(products) && overtakes(substitutions);
    }

    /** Repeats a trial until the vector kernel is faster at it than the stand-in. */
    private boolean overtakes(Consumer<Kernel> trial) {
        long began = System.nanoTime();
        int wins = 0;
        while (wins < WINS && System.nanoTime() - began < PATIENCE_NANOS) {
            wins = nanos(trial, vector) < nanos(trial, standIn) ? wins + 1 : 0;
            LockSupport.parkNanos(PAUSE_NANOS);
        }
        return wins == WINS;
    }

    private static long nanos(Consumer<Kernel> trial, Kernel kernel) {
        long began = System.nanoTime();
        trial.accept(kernel);
        return System.nanoTime() - began;
    }
}
