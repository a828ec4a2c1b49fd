package org.centerpath.core;

import java.util.AbstractList;
import java.util.Objects;
import java.util.RandomAccess;

/** The default names x1, x2, …, made when they are asked for. */
final class NumberedNames extends AbstractList<String> implements RandomAccess {
    private final String prefix;
    private final int size;

    NumberedNames(String prefix, int size) {
        this.prefix = prefix;
        this.size = size;
    }

    @Override
    public String get(int index) {
        return prefix + (Objects.checkIndex(index, size) + 1);
    }

    @Override
    public int size() {
        return size;
    }
}
