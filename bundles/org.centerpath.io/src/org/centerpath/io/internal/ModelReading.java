package org.centerpath.io.internal;

import java.nio.file.InvalidPathException;
import java.util.List;
import java.util.ServiceLoader;
import org.centerpath.core.Heap;
import org.centerpath.core.Status;
import org.centerpath.core.StopException;
import org.centerpath.io.Format;
import org.centerpath.io.Formats;
import org.centerpath.io.Model;
import org.centerpath.io.ModelException;
import org.centerpath.io.internal.nl.NlFormat;

/** What the commands and benchmarks share when they read a model's file. */
public final class ModelReading {
    /** Something that is done with a model's file. */
    @FunctionalInterface
    public interface Step<T> {
        T run() throws ModelException;
    }

    private ModelReading() {}

    /**
     * Takes a step.
     *
     * @throws StopException with the status and message for whatever goes wrong
     */
    public static <T> T attempt(String file, Step<T> step) {
        try {
            return step.run();
        } catch (ModelException e) {
            throw new StopException(e.status(), String.valueOf(e.getMessage()));
        } catch (InvalidPathException e) {
            throw new StopException(Status.INVALID, file + ": This is no valid file name. " + e.getReason());
        } catch (OutOfMemoryError e) {
            throw new StopException(Status.FAILED, file + ": Reading ran out of memory. " + Heap.advice());
        }
    }

    /** The standard formats, NL and, for a name that selects none of them, those that the class path provides. */
    public static Formats formatsFor(String file) {
        Formats formats = Formats.STANDARD.with(new NlFormat());
        if (formats.forName(file).isEmpty()) {
            for (Format format : ServiceLoader.load(Format.class)) {
                formats = formats.with(format);
            }
        }
        return formats;
    }

    /** The reader's warnings, as a result carries them. */
    public static List<String> warnings(Model model) {
        return model.warnings().stream().map(warning -> warning.toString()).toList();
    }
}
