package org.centerpath.report;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.centerpath.core.OptionSpec;

/**
 * What a run is called in every list, legend and report, such as "#3 monteiro-adler (mode=paper)".
 *
 * @param name tells the run from others of the same solver, as a number or a user's own word does; it may be empty
 * @param solver the solver's id
 * @param options the settings that differ from the defaults, in the order of their keys
 */
public record RunLabel(String name, String solver, Map<String, String> options) {
    public RunLabel {
        options = Collections.unmodifiableMap(new TreeMap<>(options));
    }

    /** A label with no name. It leaves out the settings that only restate the default of a declared option. */
    public static RunLabel of(String solver, List<OptionSpec> declared, Map<String, String> settings) {
        var options = new TreeMap<>(settings);
        for (OptionSpec spec : declared) {
            if (isDefault(spec, settings.getOrDefault(spec.key(), spec.defaultValue()))) {
                options.remove(spec.key());
            }
        }
        return new RunLabel("", solver, options);
    }

    public RunLabel named(String newName) {
        return new RunLabel(newName, solver, options);
    }

    /** A copy with further settings, such as a time limit. */
    public RunLabel with(Map<String, String> more) {
        var all = new TreeMap<>(options);
        all.putAll(more);
        return new RunLabel(name, solver, all);
    }

    /** The options alone, such as "mode=paper, presolve=off". */
    public String optionsText() {
        return options.entrySet().stream()
                .map(option -> option.getKey() + "=" + option.getValue())
                .collect(Collectors.joining(", "));
    }

    public String text() {
        return (name.isEmpty() ? "" : name + " ") + solver + (options.isEmpty() ? "" : " (" + optionsText() + ")");
    }

    /** Whether a value is the default in any spelling, as 0.0000001 is of 1e-7. A value that is not valid is no default. */
    private static boolean isDefault(OptionSpec spec, String text) {
        try {
            String value = spec.parse(text);
            String usual = spec.parse(spec.defaultValue());
            boolean isNumeric = spec.type() == OptionSpec.Type.NUMBER || spec.type() == OptionSpec.Type.INTEGER;
            return value.equals(usual) || isNumeric && Double.parseDouble(value) == Double.parseDouble(usual);
        } catch (IllegalArgumentException e) {
            return false;
        }
    }
}
