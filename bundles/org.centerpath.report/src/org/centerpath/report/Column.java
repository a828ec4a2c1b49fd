package org.centerpath.report;

/**
 * The heading of one column of a {@link Table}.
 *
 * @param id its stable name in exports
 * @param label its name for people
 */
public record Column(String id, String label, Style style, String help) {}
