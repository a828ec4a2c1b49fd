package org.centerpath.linalg.internal;

/** Guards the lengths of arrays against overflow. */
public final class Capacity {
    private static final int LONGEST_ARRAY = Integer.MAX_VALUE - 8;

    private Capacity() {}

    /** The length as an int. One that is too long fails as it would in the JDK's collections. */
    public static int of(long length) {
        if (length > LONGEST_ARRAY) {
            throw new OutOfMemoryError(
                    "The factorisation needs an array of " + length + " entries, beyond Java's limit");
        }
        return (int) length;
    }
}
