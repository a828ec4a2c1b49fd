package org.centerpath.presolve.internal;

import java.util.Arrays;
import org.centerpath.presolve.internal.LinkedMatrix.Lines;

/**
 * The rows, or the columns, that are left, and a queue of those worth another look. A look costs a line's length, so a
 * line joins the queue only when enough of it has changed to pay for that, or else at the next {@link #flush}.
 */
public final class Agenda {
    /** The entries that one change pays for. */
    private static final int ENTRIES_PER_CHANGE = 16;

    private final Lines lines;
    private final boolean[] removed;
    private final boolean[] queued;
    private final int[] changes;
    private final int[] queue;
    private int head;
    private int length;
    private int remaining;

    Agenda(Lines lines) {
        this.lines = lines;
        remaining = lines.count();
        removed = new boolean[remaining];
        queued = new boolean[remaining];
        queue = new int[remaining];
        changes = new int[remaining];
        Arrays.fill(changes, 1);
    }

    /** Whether a line is still part of the problem. */
    public boolean has(int line) {
        return !removed[line];
    }

    public int remaining() {
        return remaining;
    }

    /** Queues every line that has changed at all. */
    public void flush() {
        for (int line = 0; line < changes.length; line++) {
            if (changes[line] > 0) {
                enqueue(line);
            }
        }
    }

    /** Takes the next line from the queue, or returns {@link LinkedMatrix#NONE}. */
    public int poll() {
        while (length > 0) {
            int line = queue[head];
            head = (head + 1) % queue.length;
            length--;
            queued[line] = false;
            changes[line] = 0;
            if (!removed[line]) {
                return line;
            }
        }
        return LinkedMatrix.NONE;
    }

    void touch(int line) {
        if (++changes[line] > lines.size(line) / ENTRIES_PER_CHANGE) {
            enqueue(line);
        }
    }

    void remove(int line) {
        removed[line] = true;
        remaining--;
    }

    Selection survivors() {
        return Selection.of(removed.length, line -> !removed[line]);
    }

    private void enqueue(int line) {
        if (!queued[line] && !removed[line]) {
            queued[line] = true;
            queue[(head + length++) % queue.length] = line;
        }
    }
}
