package org.centerpath.io.internal.xlsx;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.zip.CRC32;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.centerpath.core.Checkpoint;
import org.centerpath.io.ModelException;
import org.centerpath.io.Source;
import org.centerpath.io.internal.DiagnosedException;
import org.centerpath.io.internal.SizeLimits;
import org.centerpath.tabular.DelimitedRow;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;

/** Opens a workbook within the size limits. The library parses XML with DTDs and external entities turned off. */
public final class XlsxArchive {
    private static final byte[] ZIP = {'P', 'K'};

    private XlsxArchive() {}

    public static ReadableWorkbook open(Source source, Checkpoint checkpoint) throws IOException {
        byte[] bytes = load(source, checkpoint);
        return orDamaged(() -> new ReadableWorkbook(new ByteArrayInputStream(bytes)));
    }

    /** At most this many rows of the first sheet, from its header on, with their stored text and without blank rows. */
    public static List<DelimitedRow> firstTable(Path file, Predicate<DelimitedRow> isHeader, long mostRows)
            throws ModelException {
        try (ReadableWorkbook workbook = open(Source.of(file), Checkpoint.NONE);
                var rows = orDamaged(() -> workbook.getFirstSheet().openStream())) {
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

    /** The archive's bytes. Each entry is expanded to check the size limit, since its stated size may be false. */
    private static byte[] load(Source source, Checkpoint checkpoint) throws IOException {
        byte[] bytes;
        try (InputStream in = SizeLimits.cap(source.open(), SizeLimits.IN_MEMORY, "A workbook")) {
            bytes = in.readAllBytes();
        }
        if (!Arrays.equals(Arrays.copyOf(bytes, ZIP.length), ZIP)) {
            throw new DiagnosedException("This is not an XLSX workbook.", "Save it as .xlsx, without a password.");
        }
        long limit = SizeLimits.expansion(bytes.length);
        var buffer = new byte[1 << 16];
        long total = 0;
        try (var channel = new SeekableInMemoryByteChannel(bytes);
                ZipFile zip = orDamaged(
                        () -> ZipFile.builder().setSeekableByteChannel(channel).get())) {
            for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
                try (InputStream in = orDamaged(() -> zip.getInputStream(entry))) {
                    var checksum = new CRC32();
                    for (int count; (count = orDamaged(() -> in.read(buffer))) >= 0; ) {
                        checkpoint.check();
                        checksum.update(buffer, 0, count);
                        total += count;
                        if (total > limit) {
                            throw SizeLimits.exceeded("A workbook of this size", limit);
                        }
                    }
                    if (checksum.getValue() != entry.getCrc()) {
                        throw damaged();
                    }
                }
            }
        }
        return bytes;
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
