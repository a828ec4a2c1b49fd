package org.centerpath.ui.help.internal.manual;

import java.util.ArrayDeque;
import java.util.List;

/**
 * A place in the manual.
 *
 * @param path the file's path in the checkout, such as {@code docs/editing.md}
 * @param anchor the anchor of a heading, or "" for the top of the page
 */
public record ManualAddress(String path, String anchor) {
    public static final ManualAddress HOME = new ManualAddress("README.md", "");

    private static final ManualAddress DOCS = new ManualAddress("docs/", "");

    /** Reads an address that counts from {@code docs/}, as those in the workbench's code do. */
    public static ManualAddress of(String address) {
        return DOCS.resolve(address);
    }

    /** Where a relative link on this page leads. */
    public ManualAddress resolve(String link) {
        String[] parts = link.split("#", 2);
        String target = parts[0].isEmpty() ? path : path.substring(0, path.lastIndexOf('/') + 1) + parts[0];
        var names = new ArrayDeque<String>();
        for (String name : List.of(target.split("/"))) {
            if (name.equals("..")) {
                names.pollLast();
            } else if (!name.equals(".")) {
                names.add(name);
            }
        }
        return new ManualAddress(String.join("/", names), parts.length > 1 ? parts[1] : "");
    }
}
