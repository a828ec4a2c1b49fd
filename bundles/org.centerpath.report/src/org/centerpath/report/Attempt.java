package org.centerpath.report;

import org.centerpath.core.Result;

/** A finished solve: its iterations and its result. */
public record Attempt(Trace trace, Result result) {}
