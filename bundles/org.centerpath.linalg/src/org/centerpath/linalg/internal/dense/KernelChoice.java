package org.centerpath.linalg.internal.dense;

/** Picks a kernel by the size of the work alone, so that results repeat. */
public final class KernelChoice {
    /** Below this, the blocks are too small to fill the vector kernel's tiles. */
    private static final double VECTOR_FLOPS = 1e6;

    /** From this on, the factorisations of one solve save more time than the vector kernel takes to compile. */
    private static final double LARGE_FLOPS = 2e8;

    /** The width of the vector kernel's tile on 128 bits, which on x86 means a processor with no AVX2. */
    private static final int NARROW_TILE = 4;

    private KernelChoice() {}

    /** The kernel for a factorisation with this number of operations. */
    public static Kernel forWork(double flops) {
        Kernel kernel = flops < VECTOR_FLOPS ? PlainKernel.INSTANCE : fastest();
        return flops >= LARGE_FLOPS && kernel instanceof TieredKernel tiered ? tiered.withoutStandIn() : kernel;
    }

    public static Kernel fastest() {
        return Fastest.KERNEL;
    }

    /** Scalar code that gives the same numbers as a vector kernel. */
    public static Kernel standInFor(Kernel vector) {
        return new FusedKernel(vector.rows(), vector.columns());
    }

    /** Keeps the Vector API from loading until it is wanted. */
    private static final class Fastest {
        static final Kernel KERNEL = load();

        private static Kernel load() {
            try {
                Kernel vector = new VectorKernel();
                boolean isWide = vector.columns() > NARROW_TILE || "aarch64".equals(System.getProperty("os.arch"));
                return isWide && VirtualMachine.compilesFusedVectors()
                        ? new TieredKernel(vector, standInFor(vector))
                        : PlainKernel.INSTANCE;
            } catch (LinkageError moduleAbsent) {
                return PlainKernel.INSTANCE;
            }
        }
    }
}
