package org.centerpath.linalg.internal.dense;

import com.sun.management.HotSpotDiagnosticMXBean;
import java.lang.management.ManagementFactory;

/** What the flags of the running Java say about its compiler and its processor. */
final class VirtualMachine {
    /** The level of HotSpot's optimising compiler, the only one that turns the Vector API into vector instructions. */
    private static final int OPTIMISING_LEVEL = 4;

    private VirtualMachine() {}

    /**
     * Whether a vector's fused multiply-add becomes one instruction. Otherwise Java emulates it, thousands of times
     * slower than plain loops. A Java whose flags cannot be read gets the answer no.
     */
    static boolean compilesFusedVectors() {
        try {
            var flags = ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class);
            return flags != null
                    && isOn(flags, "UseFMA")
                    && isOn(flags, "UseCompiler")
                    && Integer.parseInt(value(flags, "TieredStopAtLevel")) >= OPTIMISING_LEVEL
                    && !value(flags, "CompilationMode").startsWith("quick");
        } catch (IllegalArgumentException | SecurityException | LinkageError notHotSpot) {
            return false;
        }
    }

    private static boolean isOn(HotSpotDiagnosticMXBean flags, String name) {
        return Boolean.parseBoolean(value(flags, name));
    }

    private static String value(HotSpotDiagnosticMXBean flags, String name) {
        return flags.getVMOption(name).getValue();
    }
}
