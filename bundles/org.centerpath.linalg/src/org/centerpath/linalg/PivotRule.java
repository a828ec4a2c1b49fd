package org.centerpath.linalg;

/**
 * When and how a pivot is repaired. The pivot dⱼ = aⱼⱼ − Σ lⱼₖ²dₖ is a sum of terms of total magnitude
 * mⱼ = |aⱼⱼ| + Σ lⱼₖ²|dₖ|. With sⱼ its expected sign, it is kept if sⱼdⱼ &gt; threshold·mⱼ, and otherwise becomes
 * sⱼ·replacement·mⱼ. Where mⱼ is zero, 1 stands in for it.
 *
 * @param threshold at least 0 and below 1
 * @param replacement positive; a huge one drops the row, whose unknown then solves to zero
 */
public record PivotRule(double threshold, double replacement) {
    /** Drops the rows whose pivots are rounding error alone. */
    public static final PivotRule DEFAULT = new PivotRule(1e-15, 1e64);

    public PivotRule {
        if (!(threshold >= 0 && threshold < 1)) {
            throw new IllegalArgumentException("The pivot threshold must be in [0, 1), not " + threshold);
        }
        if (!(replacement > 0 && Double.isFinite(replacement))) {
            throw new IllegalArgumentException("The replacement must be positive and finite, not " + replacement);
        }
    }
}
