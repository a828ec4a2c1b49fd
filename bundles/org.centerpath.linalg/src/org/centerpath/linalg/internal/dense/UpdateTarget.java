package org.centerpath.linalg.internal.dense;

/**
 * Where an update C ← C − SDS₁ᵀ lands, S₁ being the first {@link #count} rows of the source S. Entry (i, j) of the
 * product goes to panel.values[rowAt[i] + columns[j]]. Entries above the panel's diagonal may receive anything.
 */
public final class UpdateTarget {
    public final DenseBlock panel = new DenseBlock();
    public final int[] rowAt;
    /** Ascending columns of the panel. */
    public final int[] columns;

    public int count;

    /** For each column of the panel, the magnitudes that have been summed into its diagonal entry. */
    final double[] magnitudes;

    UpdateTarget(int maxHeight, int maxWidth) {
        rowAt = new int[maxHeight];
        columns = new int[maxWidth];
        magnitudes = new double[maxWidth];
    }

    /** Aims at the panel's columns [left, right), and all of its rows from {@code left} down. */
    void selectColumns(int left, int right) {
        count = right - left;
        for (int j = 0; j < count; j++) {
            columns[j] = left + j;
        }
        for (int i = left; i < panel.height; i++) {
            rowAt[i - left] = panel.at + i * panel.stride;
        }
    }
}
