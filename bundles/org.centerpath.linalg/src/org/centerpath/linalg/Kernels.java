package org.centerpath.linalg;

import org.centerpath.linalg.internal.dense.KernelChoice;

/** Tells which dense arithmetic this virtual machine offers. */
public final class Kernels {
    private Kernels() {}

    /** The kernel that large factorisations use: "vector (512-bit)", say, or "plain Java". */
    public static String description() {
        return KernelChoice.fastest().description();
    }
}
