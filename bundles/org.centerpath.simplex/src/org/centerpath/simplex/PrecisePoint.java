package org.centerpath.simplex;

import org.centerpath.core.Point;

/** The point rounded + remainder, which has twice the precision of a double. */
public record PrecisePoint(Point rounded, Point remainder) {}
