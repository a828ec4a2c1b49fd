package org.centerpath.analysis.sweep;

import java.util.List;
import org.centerpath.analysis.Change;

/**
 * One set of changes to a model.
 *
 * @param number its place in the sweep, from 1
 * @param name the user's name for it, or empty
 * @param changes one for each parameter of the sweep
 */
public record Scenario(int number, String name, List<Change> changes) {
    public Scenario {
        changes = List.copyOf(changes);
    }
}
