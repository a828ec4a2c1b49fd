package org.centerpath.cli.cluster;

import org.centerpath.io.Source;
import org.centerpath.io.mathprog.MathProg;

/**
 * A MathProg model, for a cluster to translate with each scenario's parameters.
 *
 * @param translator holds the data files and the folder of the tables
 * @param relax whether integer conditions are dropped
 */
public record MathProgInput(Source model, MathProg translator, boolean relax) {}
