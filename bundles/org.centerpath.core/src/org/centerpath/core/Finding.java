package org.centerpath.core;

import java.util.List;

/**
 * Something that a method proved or estimated on its way, for the user to read.
 *
 * @param names the constraints or variables that it is about, if any
 */
public record Finding(String title, String text, List<String> names) {}
