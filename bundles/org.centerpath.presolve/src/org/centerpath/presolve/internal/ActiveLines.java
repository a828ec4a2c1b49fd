package org.centerpath.presolve.internal;

import java.util.Arrays;
import org.centerpath.presolve.internal.LinkedMatrix.Lines;

/**
 * The rows, or the columns, that are left, and a queue of those that the rules should visit again. A visit costs the
 * length of a line, so a line joins the queue only when enough of its entries have changed, or at the next {@link
 * #queueAllChanged}.
 */
public final class ActiveLines {
    /** A line needs one change for this many entries, which bounds the cost of the visits for each change. */
    private static final int ENTRIES_PER_CHANGE = 16;

    private final Lines lines;
    private final boolean[] removed;
    private final boolean[] queued;
    private final int[] changes;
    private final int[] queue;
    private int head;
    private int length;
    private int remaining;

    ActiveLines(Lines lines) {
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

    public void queueAllChanged() {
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
            head = wrapped(head + 1);
            length--;
            queued[line] = false;
            changes[line] = 0;
            if (!removed[line]) {
                return line;
            }
        }
        return LinkedMatrix.NONE;
    }

    void markChanged(int line) {
        if (++changes[line] > lines.size(line) / ENTRIES_PER_CHANGE) {
            enqueue(line);
        }
    }

    void remove(int line) {
        removed[line] = true;
        remaining--;
    }

    KeptIndices survivors() {
        return KeptIndices.of(removed.length, line -> !removed[line]);
    }

    private void enqueue(int line) {
        if (!queued[line] && !removed[line]) {
            queued[line] = true;
            queue[wrapped(head + length++)] = line;
        }
    }

    private int wrapped(int position) {
        return position < queue.length ? position : position - queue.length;
    }
}
