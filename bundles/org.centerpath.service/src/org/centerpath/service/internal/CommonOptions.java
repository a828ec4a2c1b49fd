package org.centerpath.service.internal;

import java.util.List;
import org.centerpath.core.OptionSpec;

/** The options that the service adds to every solver's own. */
final class CommonOptions {
    static final String PRESOLVE = "presolve";
    static final String TOLERANCE = "tolerance";

    static final List<OptionSpec> SPECS = List.of(
            new OptionSpec(
                    PRESOLVE,
                    OptionSpec.Type.BOOLEAN,
                    "on",
                    Double.NEGATIVE_INFINITY,
                    Double.POSITIVE_INFINITY,
                    List.of(),
                    "Simplify the problem before solving it."),
            new OptionSpec(
                    TOLERANCE,
                    OptionSpec.Type.NUMBER,
                    "1e-7",
                    1e-13,
                    1e-3,
                    List.of(),
                    "The largest relative residual and gap, on the model as given, that counts as optimal."));

    private CommonOptions() {}
}
