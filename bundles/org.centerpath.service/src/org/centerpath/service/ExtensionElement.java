package org.centerpath.service;

import java.util.List;
import java.util.Map;

/**
 * An element of a {@code plugin.xml}, wherever it was read.
 *
 * @param contributor the plug-in that declares it
 * @param factory makes an instance of the class that its {@code class} attribute names
 */
public record ExtensionElement(
        String name,
        Map<String, String> attributes,
        List<ExtensionElement> children,
        String contributor,
        Factory factory) {
    /** Loads a plug-in's class, no sooner than it is called, and makes an instance. */
    @FunctionalInterface
    public interface Factory {
        Object create() throws ReflectiveOperationException;
    }

    /** An attribute, or the fallback if it is absent. */
    public String attribute(String key, String fallback) {
        return attributes.getOrDefault(key, fallback);
    }

    /**
     * An attribute that must be there.
     *
     * @throws IllegalArgumentException if it is absent or blank
     */
    public String attribute(String key) {
        String value = attribute(key, "").strip();
        if (value.isEmpty()) {
            throw new IllegalArgumentException("A <" + name + "> has no " + key + " attribute.");
        }
        return value;
    }

    public List<ExtensionElement> children(String childName) {
        return children.stream().filter(child -> child.name.equals(childName)).toList();
    }
}
