package org.centerpath.linalg;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotSame;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.concurrent.Phaser;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class WorkersTest {
    @Test
    void runsEachTurnOnce() {
        try (var workers = new Workers(3)) {
            for (int loop = 0; loop < 2000; loop++) {
                var runs = new int[loop % 9];
                workers.forEach(runs.length, (index, worker) -> runs[index]++);
                assertTrue(Arrays.stream(runs).allMatch(count -> count == 1));
            }
        }
    }

    @Test
    void runsTurnsAtOnceOnDaemonsThatEndOnClosing() throws InterruptedException {
        var threads = new Thread[2];
        try (var workers = new Workers(2)) {
            var meeting = new Phaser(2);
            workers.forEach(2, (index, worker) -> {
                threads[worker] = Thread.currentThread();
                meeting.arriveAndAwaitAdvance();
            });
        }
        assertSame(Thread.currentThread(), threads[0]);
        assertNotSame(threads[0], threads[1]);
        assertTrue(threads[1].isDaemon());
        threads[1].join();
    }

    @Test
    void passesOnAnErrorFromAnotherThreadAndCarriesOn() {
        var error = new OutOfMemoryError("planted");
        try (var workers = new Workers(2)) {
            var meeting = new Phaser(2);
            Workers.Task failing = (index, worker) -> {
                meeting.arriveAndAwaitAdvance();
                if (worker == 1) {
                    throw error;
                }
            };
            assertSame(error, assertThrows(OutOfMemoryError.class, () -> workers.forEach(2, failing)));
            var runs = new AtomicInteger();
            workers.forEach(5, (index, worker) -> runs.incrementAndGet());
            assertEquals(5, runs.get());
        }
    }

    @Test
    void runsALoopInsideAnother() {
        var runs = new AtomicInteger();
        try (var workers = new Workers(2)) {
            workers.forEach(4, (outer, worker) -> workers.forEach(3, (inner, same) -> runs.incrementAndGet()));
        }
        assertEquals(12, runs.get());
    }
}
