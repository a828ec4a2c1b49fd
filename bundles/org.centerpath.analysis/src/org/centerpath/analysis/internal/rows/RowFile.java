package org.centerpath.analysis.internal.rows;

import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.centerpath.core.Checkpoint;
import org.centerpath.core.Status;
import org.centerpath.report.Cell;
import org.centerpath.report.Csv;
import org.centerpath.report.Field;
import org.centerpath.report.TextTable;
import org.centerpath.tabular.CellNumbers;
import org.centerpath.tabular.DelimitedReader;
import org.centerpath.tabular.DelimitedWriter;

/**
 * A CSV file that takes rows as they finish, and from which interrupted work resumes. Each row is one line, and ends in
 * a fingerprint of what decided it. A file that holds anything else is left as it is.
 */
public final class RowFile<R> implements Closeable {
    private static final String MARK = "\uFEFF";

    /** A longer line cannot be a row. The limit bounds the memory that reading a file of another kind takes. */
    private static final int LONGEST_LINE = 1 << 24;

    /**
     * The files that are open in this process. A second channel to one of them must not even be opened, since closing it
     * would release the first one's lock.
     */
    private static final Map<Path, FileChannel> OPEN = new HashMap<>();

    private final RowLayout<R> layout;
    private final List<Field<R>> fields;
    private final String header;
    private final FileChannel channel;
    private final BitSet done = new BitSet();

    private RowFile(Path file, RowLayout<R> layout) throws IOException {
        this.layout = layout;
        fields = layout.fields();
        header = line(fields.stream().map(field -> new Cell.Text(field.column().id())), layout.work());
        synchronized (OPEN) {
            OPEN.values().removeIf(earlier -> !earlier.isOpen());
            if (Files.exists(file) && OPEN.containsKey(file.toRealPath())) {
                throw inUse();
            }
            channel = FileChannel.open(
                    file, StandardOpenOption.CREATE, StandardOpenOption.READ, StandardOpenOption.WRITE);
            OPEN.put(file.toRealPath(), channel);
        }
    }

    /**
     * Creates the file, or opens one of the same work and drops a row that was cut off. It is locked until closed.
     *
     * @throws IOException also if the file is in use, or holds anything but current rows of this layout
     */
    public static <R> RowFile<R> open(Path file, RowLayout<R> layout, Checkpoint checkpoint) throws IOException {
        var opened = new RowFile<>(file, layout);
        try {
            opened.lock();
            opened.resume(checkpoint);
            return opened;
        } catch (IOException | RuntimeException e) {
            opened.close();
            throw e;
        }
    }

    /** Whether the file has the row of the task with this number. */
    public boolean has(int number) {
        return done.get(number);
    }

    public int rows() {
        return done.cardinality();
    }

    /** Hands on the rows that the file has, in its order. */
    public void replay(Consumer<R> sink) throws IOException {
        scan(sink);
    }

    /** Writes a row through to the operating system. */
    public void append(R row) throws IOException {
        write(line(fields.stream().map(field -> field.cell().apply(row)), layout.fingerprint(row))
                .getBytes(StandardCharsets.UTF_8));
        done.set(layout.number(row));
    }

    @Override
    public void close() throws IOException {
        channel.close();
    }

    private void lock() throws IOException {
        try {
            if (channel.tryLock() == null) {
                throw inUse();
            }
        } catch (OverlappingFileLockException e) {
            throw inUse();
        }
    }

    private void resume(Checkpoint checkpoint) throws IOException {
        var isCurrent = new AtomicBoolean(true);
        long end = scan(row -> {
            isCurrent.set(isCurrent.get() && layout.isCurrent(row, checkpoint));
            done.set(layout.number(row));
        });
        if (!isCurrent.get()) {
            throw foreignContent();
        }
        channel.truncate(end);
        if (channel.size() == 0) {
            write(opening());
        }
    }

    /** The header, after a byte-order mark if Excel would otherwise take the text for a legacy code page. */
    private byte[] opening() {
        return (DelimitedWriter.byteOrderMark(Stream.concat(Stream.of(header), layout.names())) + header)
                .getBytes(StandardCharsets.UTF_8);
    }

    /**
     * Reads every complete line, and returns the position after the last one. What follows is a row that was cut off.
     */
    private long scan(Consumer<R> sink) throws IOException {
        var line = new ByteArrayOutputStream();
        ByteBuffer buffer = ByteBuffer.allocate(1 << 16);
        var seen = new BitSet();
        long end = 0;
        for (int number = 1; channel.read(buffer.clear(), end + line.size()) > 0; ) {
            for (int k = 0; k < buffer.position(); k++) {
                line.write(buffer.get(k));
                if (buffer.get(k) == '\n') {
                    read(text(line), number++, seen).ifPresent(sink);
                    end += line.size();
                    line.reset();
                }
            }
            if (line.size() > LONGEST_LINE) {
                throw foreignContent();
            }
        }
        if (end == 0 && !Arrays.equals(line.toByteArray(), Arrays.copyOf(opening(), line.size()))) {
            throw foreignContent();
        }
        return end;
    }

    private Optional<R> read(String line, int number, BitSet seen) throws IOException {
        String fingerprint = line.substring(line.lastIndexOf(',') + 1);
        if (number == 1 ? !line.equals(header.strip()) : !line.isEmpty() && !layout.owns(fingerprint)) {
            throw foreignContent();
        }
        if (number == 1 || line.isEmpty()) {
            return Optional.empty();
        }
        try {
            List<String> cells =
                    DelimitedReader.rows(line, ',').findFirst().orElseThrow().cells();
            R row = layout.parse(cells.subList(0, cells.size() - 1).iterator(), fingerprint);
            int task = layout.number(row);
            if (task < 1 || task > layout.tasks() || seen.get(task)) {
                throw new IOException(
                        "Line " + number + " repeats a " + layout.task() + " or has none. Delete that line to resume.");
            }
            seen.set(task);
            return Optional.of(row);
        } catch (IllegalArgumentException | NoSuchElementException e) {
            throw new IOException("Line " + number + " is damaged. Delete that line to resume.", e);
        }
    }

    /** The status in a cell. */
    public static Status status(String cell) {
        return Status.valueOf(cell.toUpperCase(Locale.ROOT).replace('-', '_'));
    }

    /** The number in a cell, which is NaN if the cell is empty. */
    public static double number(String cell) {
        return cell.isEmpty() ? Double.NaN : CellNumbers.ALONE.read(cell);
    }

    private void write(byte[] text) throws IOException {
        ByteBuffer bytes = ByteBuffer.wrap(text);
        while (bytes.hasRemaining()) {
            channel.write(bytes, channel.size());
        }
    }

    private static String line(Stream<Cell> cells, String last) throws IOException {
        var text = new StringWriter();
        try (var csv = new Csv(text, ',')) {
            csv.row(Stream.concat(cells, Stream.of(new Cell.Text(last)))
                    .map(cell ->
                            cell instanceof Cell.Text words ? new Cell.Text(TextTable.printable(words.value())) : cell)
                    .toList());
        }
        return text.toString();
    }

    private static String text(ByteArrayOutputStream line) {
        String text = line.toString(StandardCharsets.UTF_8).stripTrailing();
        return text.startsWith(MARK) ? text.substring(1) : text;
    }

    private IOException inUse() {
        return new IOException("Another " + layout.work() + " is writing to it.");
    }

    private IOException foreignContent() {
        return new IOException("It holds something other than " + layout.description() + ", so it was"
                + " left as it is. Delete it or choose another file.");
    }
}
