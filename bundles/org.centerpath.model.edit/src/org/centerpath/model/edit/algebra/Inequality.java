package org.centerpath.model.edit.algebra;

import java.util.Map;
import java.util.Optional;

/** A constraint as typed: lower ≤ Σ terms ≤ upper. */
public record Inequality(Optional<String> name, Map<String, Double> terms, double lower, double upper) {}
