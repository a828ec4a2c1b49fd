package org.centerpath.model.edit;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.Optional;

/** Enough about a file to notice that another program has written, replaced or deleted it. */
public record FileStamp(long size, FileTime modified, Optional<Object> identity) {
    /** The stamp of a file that is not there. */
    public static final FileStamp MISSING = new FileStamp(-1, FileTime.fromMillis(0), Optional.empty());

    public static FileStamp of(Path file) {
        try {
            BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
            return new FileStamp(
                    attributes.size(), attributes.lastModifiedTime(), Optional.ofNullable(attributes.fileKey()));
        } catch (IOException e) {
            return MISSING;
        }
    }
}
