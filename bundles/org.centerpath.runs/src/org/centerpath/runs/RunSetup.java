package org.centerpath.runs;

import java.time.Instant;
import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import org.centerpath.report.RunLabel;

/**
 * What a run was asked to do.
 *
 * @param number counts the runs of a workspace from 1
 * @param name the user's label for the run, or empty
 * @param model the model's name as the user sees it
 * @param location identifies the model: its file's URI, if it has one
 * @param stamp the size and time of that file, or empty if the editor held unsaved edits
 * @param settings the options that differ from the solver's defaults
 * @param conditions what else shaped the run and is no option of the solver, such as its {@code time-limit}
 */
public record RunSetup(
        int number,
        String name,
        String model,
        String location,
        String stamp,
        String solver,
        Map<String, String> settings,
        Map<String, String> conditions,
        Instant started) {
    public RunSetup {
        settings = Collections.unmodifiableMap(new TreeMap<>(settings));
        conditions = Collections.unmodifiableMap(new TreeMap<>(conditions));
    }

    public RunLabel label() {
        return new RunLabel("#" + number + (name.isEmpty() ? "" : " " + name + ":"), solver, settings).with(conditions);
    }

    /** The run's index in a palette. */
    public int colour() {
        return number - 1;
    }
}
