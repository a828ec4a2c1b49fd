package org.centerpath.report;

import org.centerpath.core.Result;

/** A finished solve: its course and its end. */
public record Attempt(Trace trace, Result result) {}
