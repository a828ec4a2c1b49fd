package org.centerpath.spark.internal;

import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.spark.SparkFiles;
import org.centerpath.io.ModelException;
import org.centerpath.io.Source;

/** A file on its way to the executors. */
record FileCopy(String name, byte[] content) implements Serializable {
    static FileCopy of(Source source) throws IOException {
        try (InputStream in = source.open()) {
            return new FileCopy(source.name(), in.readAllBytes());
        }
    }

    /** A new folder among the files that Spark keeps for the application. */
    static Path newFolder() throws IOException {
        return Files.createTempDirectory(Path.of(SparkFiles.getRootDirectory()).toAbsolutePath(), "centerpath");
    }

    /** Writes the content to a file in a new folder. */
    Path writeAs(String fileName) throws IOException {
        return Files.write(newFolder().resolve(fileName), content);
    }

    Source toSource() throws IOException {
        try {
            return Source.of(writeAs("content"), name);
        } catch (ModelException e) {
            throw new IOException(e);
        }
    }
}
