package org.centerpath.ui.results.internal;

import java.util.List;
import org.centerpath.analysis.runner.Variant;

/**
 * The runs that one command starts on a model.
 *
 * @param skipsUnsuitable whether a solver that does not take the model is left out, since the user did not name it
 */
record SolvePlan(List<Variant> variants, RunStart start, boolean skipsUnsuitable) {}
