package org.centerpath.cli.server;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import org.eclipse.jdt.annotation.Nullable;

/** Stands in for {@code System.out} and {@code System.err}, so that what a plug-in prints reaches its own caller. */
public final class ThreadOutput {
    private final ThreadLocal<OutputStream> target;

    /** Replaces both streams. A thread without a target of its own still writes to the old standard error. */
    public ThreadOutput() {
        PrintStream log = System.err;
        target = new InheritableThreadLocal<>() {
            @Override
            protected OutputStream initialValue() {
                return log;
            }
        };
        var shared = new PrintStream(new Switch(), true);
        System.setOut(shared);
        System.setErr(shared);
    }

    /** Sets the target of the calling thread, and of the threads that it starts. */
    public void sendTo(OutputStream out) {
        target.set(out);
    }

    private final class Switch extends OutputStream {
        @Override
        public void write(int b) throws IOException {
            target.get().write(b);
        }

        @Override
        public void write(byte @Nullable [] bytes, int offset, int length) throws IOException {
            target.get().write(bytes, offset, length);
        }
    }
}
