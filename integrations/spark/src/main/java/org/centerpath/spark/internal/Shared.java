package org.centerpath.spark.internal;

import java.io.IOException;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.util.Objects;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.eclipse.jdt.annotation.Nullable;

/** A value that travels once to each executor, is built there once, and serves all its tasks. */
record Shared<T>(Broadcast<Shared.Cache> broadcast, Class<T> type) implements Serializable {
    /** What travels in the value's place. */
    interface Recipe<T> extends Serializable {
        T build() throws IOException;
    }

    /** Spark keeps one of these in each executor. */
    static final class Cache implements Serializable {
        private static final long serialVersionUID = 1L;

        private final byte[] recipe;
        private transient @Nullable Object value;

        private Cache(Recipe<?> recipe) {
            this.recipe = Bytes.of(recipe);
        }

        private synchronized Object get() throws IOException {
            Object built = value;
            if (built == null) {
                built = Objects.requireNonNull(Bytes.read(recipe, Recipe.class).build());
                value = built;
            }
            return built;
        }
    }

    static <T> Shared<T> of(JavaSparkContext context, Class<T> type, Recipe<T> recipe) {
        return new Shared<>(context.broadcast(new Cache(recipe)), type);
    }

    T get() {
        try {
            return type.cast(broadcast.value().get());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
