package org.centerpath.core;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.concurrent.ConcurrentHashMap;

/** Immutable, checked values for every option that a solver declares. */
public final class Options {
    /** The key of {@link #tolerance()}. */
    public static final String TOLERANCE = "tolerance";

    private final Map<String, String> values;
    private final Map<String, Double> numbers = new ConcurrentHashMap<>();

    private Options(Map<String, String> values) {
        this.values = Collections.unmodifiableMap(values);
    }

    /**
     * Checks a user's settings against the declarations and fills in the defaults.
     *
     * @throws IllegalArgumentException with a message for the user
     */
    public static Options of(List<OptionSpec> specs, Map<String, String> settings) {
        var values = new LinkedHashMap<String, String>();
        for (OptionSpec spec : specs) {
            values.put(spec.key(), spec.parse(settings.getOrDefault(spec.key(), spec.defaultValue())));
        }
        for (String key : settings.keySet()) {
            if (!values.containsKey(key)) {
                throw new IllegalArgumentException("There is no option '" + key + "'. The options are "
                        + String.join(", ", values.keySet()) + ".");
            }
        }
        return new Options(values);
    }

    /** A choice, or any other value as it is spelled. */
    public String text(String key) {
        if (!values.containsKey(key)) {
            throw new IllegalArgumentException("The solver's extension declares no option '" + key + "'");
        }
        return values.get(key);
    }

    public boolean isOn(String key) {
        return "on".equals(text(key));
    }

    public int integer(String key) {
        return (int) number(key);
    }

    public double number(String key) {
        return numbers.computeIfAbsent(key, unparsed -> Double.valueOf(text(unparsed)));
    }

    /** The tolerance to which a result is verified. Every installed solver has this option. */
    public double tolerance() {
        return number(TOLERANCE);
    }

    /** A number whose default is empty. */
    public OptionalDouble optionalNumber(String key) {
        return text(key).isEmpty() ? OptionalDouble.empty() : OptionalDouble.of(number(key));
    }

    /** Every value, in the order of declaration. */
    public Map<String, String> asMap() {
        return values;
    }
}
