package org.centerpath.cli.server;

import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Opens one end of a named pipe, and deletes the name. Opening would wait for ever if the process at the other end had
 * died, so the pipe is held open in both directions meanwhile.
 */
final class NamedPipes {
    private NamedPipes() {}

    static InputStream read(Path pipe) throws IOException {
        FileChannel bothEnds = hold(pipe);
        try (bothEnds) {
            return new FileInputStream(pipe.toFile());
        } finally {
            Files.deleteIfExists(pipe);
        }
    }

    static OutputStream write(Path pipe) throws IOException {
        FileChannel bothEnds = hold(pipe);
        try (bothEnds) {
            return new Exclusive(new FileOutputStream(pipe.toFile()));
        } finally {
            Files.deleteIfExists(pipe);
        }
    }

    private static FileChannel hold(Path pipe) throws IOException {
        return FileChannel.open(pipe, StandardOpenOption.READ, StandardOpenOption.WRITE);
    }

    /** Never closes during a write, whose bytes could otherwise reach the call that next gets the same descriptor. */
    private static final class Exclusive extends FilterOutputStream {
        Exclusive(OutputStream out) {
            super(out);
        }

        @Override
        public synchronized void write(int b) throws IOException {
            out.write(b);
        }

        @Override
        public synchronized void write(byte @Nullable [] bytes, int offset, int length) throws IOException {
            out.write(bytes, offset, length);
        }

        @Override
        public synchronized void close() throws IOException {
            out.close();
        }
    }
}
