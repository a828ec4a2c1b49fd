package org.centerpath.io.workbook.internal;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import org.apache.logging.log4j.LogManager;
import org.apache.poi.EncryptedDocumentException;
import org.apache.poi.OldFileFormatException;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.poifs.crypt.Decryptor;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.centerpath.core.Checkpoint;
import org.centerpath.io.Source;
import org.centerpath.io.internal.DiagnosedException;
import org.centerpath.io.internal.SizeLimits;
import org.centerpath.io.internal.xlsx.WorkbookKind;
import org.centerpath.io.internal.xlsx.XlsxArchive;

/** The one way to a workbook of POI: within the limits on size and expansion, and with nothing printed. */
public final class PoiWorkbooks {
    private static final String LOG_PROVIDERS = "META-INF/services/org.apache.logging.log4j.spi.Provider";

    static {
        // POI logs through Log4j, which complains on standard error if the program has brought no provider.
        if (ClassLoader.getSystemResource(LOG_PROVIDERS) == null
                && PoiWorkbooks.class.getResource("/" + LOG_PROVIDERS) == null) {
            System.getProperties()
                    .putIfAbsent("log4j.provider", "org.apache.logging.log4j.simple.internal.SimpleProvider");
            System.getProperties().putIfAbsent("org.apache.logging.log4j.simplelog.level", "OFF");
        }
        // In OSGi, the thread that first loads Log4j keeps its start-up lock, so that thread must also start it.
        LogManager.getRootLogger();
    }

    private PoiWorkbooks() {}

    /**
     * Opens a copy in memory, which may be changed and written elsewhere.
     *
     * @throws IOException with a message for the user, which {@link DiagnosedException#ofReading} gives
     */
    public static Workbook open(Source source, Checkpoint checkpoint) throws IOException {
        if (WorkbookKind.of(source) == WorkbookKind.COMPOUND) {
            return openCompound(source);
        }
        byte[] archive = XlsxArchive.uncompressed(source, checkpoint);
        return XlsxArchive.orDamaged(() -> new XSSFWorkbook(new ByteArrayInputStream(archive)));
    }

    private static Workbook openCompound(Source source) throws IOException {
        byte[] bytes = SizeLimits.readWhole(source.open(), "A workbook");
        try {
            var files = new POIFSFileSystem(new ByteArrayInputStream(bytes));
            if (files.getRoot().hasEntry(Decryptor.DEFAULT_POIFS_ENTRY)) {
                files.close();
                throw new EncryptedDocumentException("An encrypted package");
            }
            return new HSSFWorkbook(files);
        } catch (EncryptedDocumentException e) {
            throw new DiagnosedException("The workbook is protected by a password.", "Save a copy without one.");
        } catch (OldFileFormatException e) {
            throw new DiagnosedException(
                    "The workbook is in the format of Excel 95 or earlier.",
                    "Open it in a spreadsheet program and save it as .xlsx.");
        } catch (IOException | RuntimeException e) {
            throw new DiagnosedException(
                    "The file is a damaged workbook, or another kind of Office document.",
                    "Open it in a spreadsheet program and save it as .xlsx.");
        }
    }
}
