package org.centerpath.benchmark;

import com.sun.jna.Memory;
import com.sun.jna.NativeLibrary;
import java.util.Locale;
import java.util.Random;
import org.centerpath.core.Checkpoint;
import org.centerpath.core.Vectors;
import org.centerpath.linalg.Kernels;
import org.centerpath.linalg.MinimumDegree;
import org.centerpath.linalg.SparseLdl;
import org.centerpath.linalg.SymbolicFactor;
import org.centerpath.linalg.SymmetricPattern;
import org.centerpath.linalg.Workers;
import picocli.CommandLine.Command;

/** Factorises one dense matrix with {@link SparseLdl} and with OpenBLAS, and keeps the best of several rounds. */
@Command(name = "kernel", description = "Compare the dense factorisation with OpenBLAS's Cholesky.")
final class KernelRace implements Runnable {
    private static final int N = 2000;
    private static final int ROUNDS = 25;

    @Override
    public void run() {
        NativeLibrary blas = NativeLibrary.getInstance("libopenblas.so.0");
        var full = new double[N * N];
        var starts = new int[N + 1];
        var rows = new int[N * (N + 1) / 2];
        var values = new double[rows.length];
        var random = new Random(1);
        for (int j = 0, k = 0; j < N; starts[++j] = k) {
            for (int i = j; i < N; i++, k++) {
                rows[k] = i;
                values[k] = i == j ? N : random.nextDouble();
                full[j * N + i] = values[k];
            }
        }
        var symbolic = SymbolicFactor.analyse(new SymmetricPattern(starts, rows), new MinimumDegree(), Checkpoint.NONE);
        int threads = Runtime.getRuntime().availableProcessors();
        double[] least = Vectors.filled(3, Double.POSITIVE_INFINITY);
        try (var one = new Workers(1);
                var all = new Workers(threads);
                var memory = new Memory((long) Double.BYTES * full.length)) {
            var serial = new SparseLdl(symbolic, new boolean[N], one);
            var parallel = new SparseLdl(symbolic, new boolean[N], all);
            Object[] arguments = {"L", new int[] {N}, memory, new int[] {N}, new int[1], 1L};
            for (int round = 0; round < ROUNDS; round++) {
                memory.write(0, full, 0, full.length);
                least[0] = Math.min(
                        least[0], Answer.time(() -> blas.getFunction("dpotrf_").invokeVoid(arguments)));
                least[1] = Math.min(least[1], Answer.time(() -> serial.factorize(values, Checkpoint.NONE)));
                least[2] = Math.min(least[2], Answer.time(() -> parallel.factorize(values, Checkpoint.NONE)));
            }
        }
        double gigaflops = 1e-9 * Math.pow(N, 3) / 3;
        System.out.printf(
                Locale.ROOT,
                "%s, 1 thread: %.1f GFLOP/s%n",
                blas.getFunction("openblas_get_config").invokeString(new Object[0], false),
                gigaflops / least[0]);
        System.out.printf(
                Locale.ROOT,
                "Centerpath %s, 1 thread: %.1f GFLOP/s, %.2f of OpenBLAS%n",
                Kernels.description(),
                gigaflops / least[1],
                least[0] / least[1]);
        System.out.printf(
                Locale.ROOT,
                "Centerpath, %d threads: %.1f GFLOP/s, %.2f times one thread%n",
                threads,
                gigaflops / least[2],
                least[1] / least[2]);
    }
}
