package org.centerpath.io.internal.sheet;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.zip.CRC32;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.centerpath.core.Checkpoint;
import org.centerpath.io.Model;
import org.centerpath.io.ModelException;
import org.centerpath.io.ReadOptions;
import org.centerpath.io.Source;
import org.centerpath.io.internal.DiagnosedException;
import org.centerpath.io.internal.ReadLog;
import org.centerpath.io.internal.SizeLimits;
import org.centerpath.tabular.XlsxStrings;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.eclipse.jdt.annotation.Nullable;

/** A worksheet of an Excel workbook. The library parses XML with DTDs and external entities turned off. */
public final class XlsxTable implements RowSource {
    private static final byte[] ZIP = {'P', 'K'};

    private final Sheet sheet;
    private final String label;
    private final Checkpoint checkpoint;

    private XlsxTable(Sheet sheet, String label, Checkpoint checkpoint) {
        this.sheet = sheet;
        this.label = label;
        this.checkpoint = checkpoint;
    }

    /** Reads the first visible worksheet that has a header. */
    public static Model read(Source source, ReadOptions options) throws ModelException, IOException {
        var log = new ReadLog(source, options);
        byte[] bytes = load(source, options.checkpoint());
        try (ReadableWorkbook workbook = orDamaged(() -> new ReadableWorkbook(new ByteArrayInputStream(bytes)))) {
            List<Sheet> sheets = workbook.getSheets()
                    .filter(sheet -> sheet.getVisibility() == SheetVisibility.VISIBLE)
                    .toList();
            var found = new LinkedHashMap<RowSource, Header>();
            for (Sheet sheet : sheets) {
                String label = sheets.size() > 1 ? String.valueOf(sheet.getName()) : "";
                var table = new XlsxTable(sheet, label, options.checkpoint());
                Header.find(table).ifPresent(header -> found.put(table, header));
            }
            found.values().stream()
                    .skip(1)
                    .forEach(other -> log.warn(
                            "ignored worksheets",
                            other.row().at(other.name()),
                            "This table is ignored: only the first worksheet with one is read.",
                            "Move the worksheet to the front to read it."));
            Map.Entry<RowSource, Header> first =
                    found.entrySet().stream().findFirst().orElseThrow(() -> SheetReader.noHeader(log));
            return SheetReader.read(first.getKey(), first.getValue(), log);
        }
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

    @Override
    public void scan(Visitor visitor) throws ModelException, IOException {
        try (var rows = orDamaged(sheet::openStream)) {
            var iterator = rows.iterator();
            int number = 0;
            while (orDamaged(iterator::hasNext)) {
                checkpoint.check();
                var next = iterator.next();
                number = Math.max(number + 1, next.getRowNum());
                Row row = row(number, next);
                if (!row.isEmpty() && !visitor.visit(row)) {
                    return;
                }
            }
        }
    }

    private Row row(int number, Iterable<Cell> cells) {
        var texts = new ArrayList<String>();
        var totals = new BitSet();
        for (@Nullable Cell cell : cells) {
            String formula = cell == null ? null : cell.getFormula();
            totals.set(
                    texts.size(),
                    formula != null && formula.toUpperCase(Locale.ROOT).startsWith("SUMPRODUCT("));
            texts.add(cell == null ? "" : Row.trim(text(cell)));
        }
        return new Row(label, number, texts, totals);
    }

    /** A cell's stored value. A formula that was never calculated gives its own text, so that it is not read as 0. */
    private static String text(Cell cell) {
        String stored = cell.getRawValue();
        if (cell.getType() == CellType.BOOLEAN) {
            return "1".equals(stored) ? "TRUE" : "FALSE";
        }
        if (cell.getFormula() != null && cell.getValue() == null) {
            return "=" + cell.getFormula();
        }
        return stored == null ? "" : XlsxStrings.unescape(stored);
    }

    /** The libraries report a damaged workbook with exceptions of many kinds. */
    private static <T> T orDamaged(Step<T> step) throws DiagnosedException {
        try {
            return step.run();
        } catch (IOException | RuntimeException e) {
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

    @FunctionalInterface
    private interface Step<T> {
        T run() throws IOException;
    }
}
