package org.centerpath.ui.results.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.centerpath.io.AtomicFiles;
import org.centerpath.report.Attempt;
import org.centerpath.runs.RunFile;
import org.centerpath.runs.RunSetup;
import org.eclipse.core.runtime.ILog;

/** The saved runs, a file each. A file that cannot be read is logged and left alone. */
final class RunFolder {
    private static final Pattern NAME = Pattern.compile("(\\d{1,9})\\.run");

    private final Path folder;
    private int lastNumber;

    RunFolder(Path folder) {
        this.folder = folder;
    }

    /** The headers, oldest first. */
    List<RunFile> scan() {
        var found = new TreeMap<Integer, RunFile>();
        for (String name : Objects.requireNonNullElse(folder.toFile().list(), new String[0])) {
            Matcher matcher = NAME.matcher(name);
            if (matcher.matches()) {
                int number = Integer.parseInt(matcher.group(1));
                lastNumber = Math.max(lastNumber, number);
                open(folder.resolve(name))
                        .filter(header -> header.setup().number() == number)
                        .ifPresent(header -> found.put(number, header));
            }
        }
        return List.copyOf(found.values());
    }

    /** A number that no file has, counting the files that cannot be read. */
    int nextNumber() {
        return ++lastNumber;
    }

    void save(RunFile header, Attempt attempt) throws IOException {
        Files.createDirectories(folder);
        AtomicFiles.write(file(header.setup()), out -> header.write(attempt, out));
    }

    Attempt load(RunFile header) throws IOException {
        return header.load(file(header.setup()));
    }

    long size(RunSetup setup) {
        return file(setup).toFile().length();
    }

    void delete(RunSetup setup) {
        try {
            Files.deleteIfExists(file(setup));
        } catch (IOException e) {
            ILog.of(RunFolder.class).warn("The file of run " + setup.number() + " could not be deleted.", e);
        }
    }

    private Path file(RunSetup setup) {
        return folder.resolve(setup.number() + ".run");
    }

    private static Optional<RunFile> open(Path file) {
        try {
            return Optional.of(RunFile.open(file));
        } catch (IOException e) {
            ILog.of(RunFolder.class).warn("The saved run " + file + " was skipped.", e);
            return Optional.empty();
        }
    }
}
