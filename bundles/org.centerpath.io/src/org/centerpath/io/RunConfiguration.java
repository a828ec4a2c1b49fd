package org.centerpath.io;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * A named way to solve a model.
 *
 * @param solver the solver's id
 * @param options the settings that differ from the solver's defaults
 * @param usesStart whether the solve begins at {@link Model#start()}
 */
public record RunConfiguration(String name, String solver, Map<String, String> options, boolean usesStart) {
    public RunConfiguration {
        options = Collections.unmodifiableMap(new LinkedHashMap<>(options));
    }
}
