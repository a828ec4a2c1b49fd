package org.centerpath.io.mathprog.statements;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.centerpath.io.ModelException;
import org.centerpath.io.Source;
import org.centerpath.io.internal.DiagnosedException;
import org.centerpath.io.mathprog.TableFinder;
import org.centerpath.io.mathprog.syntax.Fault;
import org.centerpath.io.mathprog.syntax.SourceText;
import org.centerpath.io.mathprog.syntax.Token;
import org.centerpath.io.mathprog.values.Limit;
import org.centerpath.tabular.UserText;

/** Where a model's text goes: to the caller, or to files. A file stays open, since a model appends to it piece by piece. */
public final class Outputs implements AutoCloseable {
    /** Well below the number of files that any system lets a process hold open. */
    private static final int MOST_OPEN = 32;

    private static final Set<String> STANDARD = Set.of("/dev/stdout", "/dev/stderr");

    private final FileAccess access;
    private final TableFinder tables;
    private final Decoder decoder;
    private final Consumer<String> standard;
    private final Map<String, Path> resolved = new HashMap<>();
    private final Map<Path, OpenFile> open = new HashMap<>();
    /** What would have been written if writing were on, so that the model can read its own tables. */
    private final Map<Path, StringWriter> withheld = new HashMap<>();

    private final List<Path> inputs = new ArrayList<>();
    private long characters;

    /** Takes text. */
    @FunctionalInterface
    public interface Target {
        void print(String text);
    }

    /** Reads a file's text. */
    @FunctionalInterface
    public interface Decoder {
        SourceText textOf(Source source) throws ModelException;
    }

    private record OpenFile(Writer writer, Token at) {}

    public Outputs(FileAccess access, TableFinder tables, Decoder decoder, Consumer<String> standard) {
        this.access = access;
        this.tables = tables;
        this.decoder = decoder;
        this.standard = standard;
    }

    public Target standard(Token at) {
        return text -> standard.accept(counted(text, at));
    }

    /** Opens a file, creating its folder if need be. The target is valid until the next call. */
    public Target file(String name, boolean appends, Token at) {
        if (STANDARD.contains(name)) {
            return standard(at);
        }
        if (name.equals("/dev/null")) {
            return text -> counted(text, at);
        }
        Writer writer = writer(name, appends, at);
        return text -> {
            try {
                writer.write(counted(text, at));
            } catch (IOException e) {
                throw unwritable(name, e, at);
            }
        };
    }

    private String counted(String text, Token at) {
        characters += text.length();
        Limit.OUTPUT.check(characters, at);
        return text;
    }

    private Writer writer(String name, boolean appends, Token at) {
        try {
            if (!resolved.containsKey(name)) {
                resolved.put(name, access.forWriting(name, at));
            }
            Path file = Objects.requireNonNull(resolved.get(name));
            if (!access.writes()) {
                withheld.keySet().removeIf(other -> !appends && other.equals(file));
                return withheld.computeIfAbsent(file, key -> new StringWriter());
            }
            if (open.containsKey(file) ? !appends : open.size() == MOST_OPEN) {
                close();
            }
            if (!open.containsKey(file)) {
                Files.createDirectories(file.resolveSibling(""));
                OutputStream stream = Files.newOutputStream(
                        file,
                        StandardOpenOption.CREATE,
                        LinkOption.NOFOLLOW_LINKS,
                        appends ? StandardOpenOption.APPEND : StandardOpenOption.TRUNCATE_EXISTING);
                open.put(
                        file,
                        new OpenFile(new BufferedWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8)), at));
            }
            return Objects.requireNonNull(open.get(file)).writer;
        } catch (IOException e) {
            throw unwritable(name, e, at);
        }
    }

    /** The tables that have been read. */
    public List<Path> inputs() {
        return List.copyOf(inputs);
    }

    /** The text of a table, with all that the model has written to it. */
    SourceText read(String name, Token at) {
        close();
        try {
            Path file = access.forReading(name, at);
            if (withheld.containsKey(file)) {
                return new SourceText(name, String.valueOf(withheld.get(file)));
            }
            Optional<Source> table = tables.find(name, file);
            if (table.isEmpty()) {
                throw new Fault(
                        at,
                        "There is no file " + UserText.quote(name) + " to read.",
                        "It is looked for in " + access.folder().toAbsolutePath() + " and beside the model.");
            }
            inputs.add(file);
            return decoder.textOf(table.get());
        } catch (IOException e) {
            throw new Fault(at, name + ": " + DiagnosedException.ofReading(e).message());
        } catch (ModelException e) {
            throw new Fault(at, name + ": " + e.diagnostic().message());
        }
    }

    /** Closes the open files, and reports the first that could not be written. More may be opened afterwards. */
    @Override
    public void close() {
        var faults = new ArrayList<Fault>();
        open.forEach((file, opened) -> {
            try {
                opened.writer.close();
            } catch (IOException e) {
                faults.add(unwritable(file.toString(), e, opened.at));
            }
        });
        open.clear();
        if (!faults.isEmpty()) {
            throw faults.get(0);
        }
    }

    private static Fault unwritable(String name, IOException failure, Token at) {
        return new Fault(at, name + ": " + DiagnosedException.ofWriting(failure).message());
    }
}
