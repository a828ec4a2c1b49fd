package org.centerpath.linalg.internal.dense;

/** The update of an {@link UpdateTarget} by a source of very few columns, for which packing would not pay. */
final class ThinUpdate {
    private final UpdateTarget target;
    private final double[] pivots;
    private final double[] first;
    private final double[] second;

    ThinUpdate(UpdateTarget target, double[] pivots) {
        this.target = target;
        this.pivots = pivots;
        first = new double[target.columns.length];
        second = new double[target.columns.length];
    }

    void subtract(DenseBlock source) {
        int k = 0;
        for (; k + 1 < source.width; k += 2) {
            scale(source, k, first);
            scale(source, k + 1, second);
            subtractTwo(source, k);
        }
        if (k < source.width) {
            scale(source, k, first);
            subtractOne(source, k);
        }
    }

    /** Column k of S₁D. */
    private void scale(DenseBlock source, int k, double[] scaled) {
        double pivot = pivots[source.pivot + k];
        for (int j = 0; j < target.count; j++) {
            double entry = source.values[source.at + j * source.stride + k];
            scaled[j] = entry * pivot;
            target.magnitudes[target.columns[j]] += Math.abs(entry * scaled[j]);
        }
    }

    private void subtractOne(DenseBlock source, int k) {
        double[] s = source.values;
        double[] c = target.panel.values;
        int[] rowAt = target.rowAt;
        int j = 0;
        for (; j + 1 < target.count; j += 2) {
            int left = target.columns[j];
            int right = target.columns[j + 1];
            double u = first[j];
            double v = first[j + 1];
            for (int i = j, at = source.at + j * source.stride + k; i < source.height; i++, at += source.stride) {
                double entry = s[at];
                c[rowAt[i] + left] -= entry * u;
                c[rowAt[i] + right] -= entry * v;
            }
        }
        if (j < target.count) {
            int column = target.columns[j];
            double u = first[j];
            for (int i = j, at = source.at + j * source.stride + k; i < source.height; i++, at += source.stride) {
                c[rowAt[i] + column] -= s[at] * u;
            }
        }
    }

    private void subtractTwo(DenseBlock source, int k) {
        double[] s = source.values;
        double[] c = target.panel.values;
        int[] rowAt = target.rowAt;
        for (int j = 0; j < target.count; j++) {
            int column = target.columns[j];
            double u = first[j];
            double v = second[j];
            for (int i = j, at = source.at + j * source.stride + k; i < source.height; i++, at += source.stride) {
                c[rowAt[i] + column] -= s[at] * u + s[at + 1] * v;
            }
        }
    }
}
