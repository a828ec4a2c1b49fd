package org.centerpath.io.internal.xlsx;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.centerpath.core.Checkpoint;
import org.centerpath.io.ModelException;
import org.centerpath.io.Source;
import org.centerpath.io.internal.DiagnosedException;
import org.centerpath.io.internal.NamedFile;
import org.centerpath.io.internal.SizeLimits;
import org.centerpath.tabular.DelimitedRow;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;
import org.eclipse.jdt.annotation.Nullable;

/** Opens a workbook within the size limits. The library parses XML with DTDs and external entities turned off. */
public final class XlsxArchive {
    private static final byte[] ZIP = {'P', 'K'};

    private XlsxArchive() {}

    /** Checks every entry before the library sees it. */
    public static ReadableWorkbook open(Source source, Checkpoint checkpoint) throws IOException {
        byte[] bytes = bytes(source);
        expand(bytes, SizeLimits.expansion(bytes.length), name -> OutputStream.nullOutputStream(), checkpoint);
        return orDamaged(() -> new ReadableWorkbook(new ByteArrayInputStream(bytes)));
    }

    /** At most this many rows of the first sheet, from its header on, with their stored text and without blank rows. */
    public static List<DelimitedRow> firstTable(NamedFile file, Predicate<DelimitedRow> isHeader, long mostRows)
            throws ModelException {
        return table(file, 0, isHeader, mostRows);
    }

    /** The same for the sheet at this index. A sheet that the workbook lacks has no rows. */
    public static List<DelimitedRow> table(NamedFile file, int sheet, Predicate<DelimitedRow> isHeader, long mostRows)
            throws ModelException {
        try (ReadableWorkbook workbook = open(file.source(), Checkpoint.NONE);
                var rows = orDamaged(() -> workbook.getSheet(sheet).isPresent()
                        ? workbook.getSheet(sheet).get().openStream()
                        : Stream.<Row>empty())) {
            return orDamaged(() -> rows.map(row -> storedText(row))
                    .filter(row -> !row.isBlank())
                    .dropWhile(isHeader.negate())
                    .limit(mostRows)
                    .toList());
        } catch (IOException e) {
            throw ModelException.invalid(file.toString(), DiagnosedException.ofReading(e));
        }
    }

    private static DelimitedRow storedText(Row row) {
        List<String> cells = IntStream.range(0, row.getCellCount())
                .mapToObj(c -> row.getCellRawValue(c).orElse(""))
                .toList();
        return new DelimitedRow(row.getRowNum(), '\t', cells);
    }

    /**
     * The archive with its entries checked and stored without compression, so that a library which holds them all in
     * memory needs no limits of its own.
     */
    public static byte[] uncompressed(Source source, Checkpoint checkpoint) throws IOException {
        byte[] bytes = bytes(source);
        var result = new ByteArrayOutputStream();
        try (var zip = new ZipOutputStream(result)) {
            zip.setLevel(Deflater.NO_COMPRESSION);
            expand(bytes, inMemory(bytes), name -> startEntry(zip, name), checkpoint);
        }
        return result.toByteArray();
    }

    private static OutputStream startEntry(ZipOutputStream zip, String name) throws IOException {
        zip.putNextEntry(new ZipEntry(name));
        return zip;
    }

    /** The content of the entries with the wanted names. */
    static Map<String, byte[]> parts(Source source, Predicate<String> wanted) throws IOException {
        byte[] bytes = bytes(source);
        var streams = new LinkedHashMap<String, ByteArrayOutputStream>();
        Sink sink =
                name -> wanted.test(name) ? streams.computeIfAbsent(name, key -> new ByteArrayOutputStream()) : null;
        expand(bytes, inMemory(bytes), sink, Checkpoint.NONE);
        var parts = new LinkedHashMap<String, byte[]>();
        streams.forEach((name, stream) -> parts.put(name, stream.toByteArray()));
        return parts;
    }

    private static long inMemory(byte[] archive) {
        return Math.min(SizeLimits.IN_MEMORY, SizeLimits.expansion(archive.length));
    }

    private static byte[] bytes(Source source) throws IOException {
        byte[] bytes = SizeLimits.readWhole(source.open(), "A workbook");
        if (!Arrays.equals(Arrays.copyOf(bytes, ZIP.length), ZIP)) {
            throw new DiagnosedException("This is not an XLSX workbook.", "Save it as .xlsx, without a password.");
        }
        return bytes;
    }

    /** Says where the content of an entry goes, or null if the entry is to be skipped. */
    @FunctionalInterface
    private interface Sink {
        @Nullable
        OutputStream of(String name) throws IOException;
    }

    /** Counts the bytes as they come, since an entry's stated size may be false. */
    private static void expand(byte[] bytes, long limit, Sink sink, Checkpoint checkpoint) throws IOException {
        var buffer = new byte[1 << 16];
        long total = 0;
        try (var channel = new SeekableInMemoryByteChannel(bytes);
                ZipFile zip = orDamaged(
                        () -> ZipFile.builder().setSeekableByteChannel(channel).get())) {
            for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
                OutputStream out = sink.of(entry.getName());
                if (out == null) {
                    continue;
                }
                try (InputStream in = orDamaged(() -> zip.getInputStream(entry))) {
                    var checksum = new CRC32();
                    for (int count; (count = orDamaged(() -> in.read(buffer))) >= 0; ) {
                        checkpoint.check();
                        checksum.update(buffer, 0, count);
                        total += count;
                        if (total > limit) {
                            throw SizeLimits.exceeded("A workbook of this size", limit);
                        }
                        out.write(buffer, 0, count);
                    }
                    if (checksum.getValue() != entry.getCrc()) {
                        throw damaged();
                    }
                }
            }
        }
    }

    /** The libraries report a damaged workbook with exceptions of many kinds. */
    public static <T> T orDamaged(Callable<T> step) throws DiagnosedException {
        try {
            return step.call();
        } catch (Exception e) {
            DiagnosedException diagnosed = damaged();
            diagnosed.initCause(e);
            throw diagnosed;
        }
    }

    private static DiagnosedException damaged() {
        return new DiagnosedException(
                "The file is a damaged workbook, or another kind of archive.",
                "Open it in a spreadsheet program and save it as .xlsx.");
    }
}
