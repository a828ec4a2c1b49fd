package org.centerpath.runs;

import java.time.Instant;
import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;

/**
 * What a run was asked to do.
 *
 * @param number counts the runs of a workspace from 1
 * @param model the model's name as the user sees it
 * @param location identifies the model: its file's URI, if it has one
 * @param stamp the size and time of that file, or empty if the editor held unsaved edits
 * @param settings the options that differ from the solver's defaults
 */
public record RunSetup(
        int number,
        String model,
        String location,
        String stamp,
        String solver,
        Map<String, String> settings,
        Instant started) {
    public RunSetup {
        settings = Collections.unmodifiableMap(new TreeMap<>(settings));
    }

    public String label() {
        return "#" + number + " " + solver;
    }

    /** The run's index in a palette. */
    public int colour() {
        return number - 1;
    }
}
