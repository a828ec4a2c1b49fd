package org.centerpath.service.centre;

import java.util.Locale;
import java.util.Optional;
import org.centerpath.core.Status;

/**
 * The end of a search for the analytic centre.
 *
 * @param status optimal for a centre, infeasible or unbounded for such a region, unsupported for one with no interior,
 *     and otherwise the reason for having no answer
 */
public record Centre(Status status, Shape region, String message, Optional<Verified> point) {
    /** What the region was shown to be. Only a bounded one, which here implies an interior, has a centre. */
    public enum Shape {
        BOUNDED,
        EMPTY,
        UNBOUNDED,
        NO_INTERIOR,
        UNKNOWN;

        /** The word that scripts see, such as {@code no-interior}. */
        public String id() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }

    /**
     * A centre that was verified on the user's own model.
     *
     * @param logSlacks the sum of the logarithms of the slacks
     * @param error the largest relative error in the conditions that define the centre
     */
    public record Verified(double[] x, double logSlacks, double error) {}

    static Centre at(Verified point) {
        String message = "The point is the analytic centre, where the product of the slacks is largest.";
        return new Centre(Status.OPTIMAL, Shape.BOUNDED, message, Optional.of(point));
    }

    static Centre none(Status status, Shape region, String message) {
        return new Centre(status, region, message, Optional.empty());
    }
}
