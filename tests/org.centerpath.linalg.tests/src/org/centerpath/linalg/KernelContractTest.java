package org.centerpath.linalg;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.sun.management.HotSpotDiagnosticMXBean;
import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.Random;
import org.centerpath.core.Checkpoint;
import org.centerpath.core.Status;
import org.centerpath.core.StopException;
import org.centerpath.linalg.internal.dense.Kernel;
import org.centerpath.linalg.internal.dense.KernelChoice;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every kernel must give the solutions of EJML's dense LU decomposition, on fronts of every awkward shape. */
class KernelContractTest {
    static List<Kernel> kernels() {
        return List.of(KernelChoice.forWork(0), KernelChoice.forWork(1e10));
    }

    /** The build turns the module on. A processor that Java can use it on must then get the vector kernel. */
    @Test
    void theVectorKernelNeedsItsProcessorAndLargeWork() {
        var flags = ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class);
        boolean isWide = "aarch64".equals(System.getProperty("os.arch"))
                || Integer.parseInt(flags.getVMOption("MaxVectorSize").getValue()) >= 32;
        boolean isFused = Boolean.parseBoolean(flags.getVMOption("UseFMA").getValue());
        assertEquals(isWide && isFused, Kernels.description().matches("vector \\(\\d+-bit\\)"), Kernels.description());
        assertEquals("plain Java", KernelChoice.forWork(1e5).description());
        assertEquals(Kernels.description(), KernelChoice.forWork(1e10).description());
    }

    @ParameterizedTest
    @MethodSource("kernels")
    void agreesOnDenseMatrices(Kernel kernel) {
        for (int n = 1; n < 200; n += 1 + n / 40) {
            assertAgrees(kernel, Sample.arrow(n, n));
        }
        assertAgrees(kernel, Sample.arrow(1013, 1013));
    }

    @ParameterizedTest
    @MethodSource("kernels")
    void agreesOnSparseMatrices(Kernel kernel) {
        for (int seed = 1; seed < 30; seed++) {
            assertAgrees(kernel, Sample.random(10 * seed, 10 * seed * (1 + seed % 6), seed));
            assertAgrees(kernel, Sample.grid(4, 3, 2, seed / 2 + 1));
        }
    }

    /** The change from the stand-in to the vector kernel comes at any moment, and must not show. */
    @Test
    void theStandInRoundsAsTheVectorKernelDoes() {
        Kernel vector = KernelChoice.forWork(1e10);
        assumeTrue(vector.description().startsWith("vector"));
        for (Sample sample : List.of(Sample.arrow(203, 203), Sample.arrow(900, 37), Sample.grid(4, 3, 2, 9))) {
            assertArrayEquals(solution(vector, sample), solution(KernelChoice.standInFor(vector), sample));
        }
    }

    /** Hundreds of columns that all meet the same few rows are applied in batches. */
    @ParameterizedTest
    @MethodSource("kernels")
    void agreesOnManyNarrowSources(Kernel kernel) {
        for (int dense = 1; dense < 70; dense += 7) {
            assertAgrees(kernel, Sample.arrow(300, dense));
        }
    }

    @Test
    void takingTheMemoryCanBeStopped() {
        Sample sample = Sample.arrow(50, 50);
        SymbolicFactor symbolic = sample.analyse(new MinimumDegree());
        Checkpoint late = () -> {
            throw new StopException(Status.LIMIT, "Out of time.");
        };
        try (var workers = new Workers(1)) {
            assertThrows(StopException.class, () -> new SparseLdl(symbolic, sample.negative(), workers, late));
        }
    }

    private static void assertAgrees(Kernel kernel, Sample sample) {
        int n = sample.size();
        var expected = new DMatrixRMaj(n, 1);
        assertTrue(CommonOps_DDRM.solve(dense(sample), new DMatrixRMaj(rightHandSide(n)), expected));
        assertArrayEquals(expected.data, solution(kernel, sample), 1e-12 * CommonOps_DDRM.elementMaxAbs(expected));
    }

    private static double[] rightHandSide(int n) {
        return new Random(n).doubles(n).toArray();
    }

    private static double[] solution(Kernel kernel, Sample sample) {
        double[] x = rightHandSide(sample.size());
        try (var workers = new Workers(1)) {
            var ldl = new SparseLdl(
                    sample.analyse(new MinimumDegree()), sample.negative(), workers, Checkpoint.NONE, kernel);
            assertEquals(0, ldl.factorize(sample.values(), Checkpoint.NONE));
            ldl.solve(x);
        }
        return x;
    }

    private static DMatrixRMaj dense(Sample sample) {
        SymmetricPattern pattern = sample.pattern();
        var dense = new DMatrixRMaj(sample.size(), sample.size());
        for (int j = 0; j < sample.size(); j++) {
            for (int k = pattern.begin(j); k < pattern.end(j); k++) {
                dense.set(pattern.row(k), j, sample.values()[k]);
                dense.set(j, pattern.row(k), sample.values()[k]);
            }
        }
        return dense;
    }
}
