package org.centerpath.spark.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.Serializable;
import java.time.Duration;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.centerpath.core.StopException;
import org.junit.jupiter.api.Test;

/** The dispatcher on a pretended cluster, which ends a batch only when the dispatcher has nothing else to do. */
final class DispatcherTest {
    private static final int SLOTS = 4;
    private static final int LARGEST_BATCH = 64;
    private static final Jobs.End LOST = new Jobs.Broken(true, "lost");

    private final Random random = new Random(18);
    private final List<Job> queue = new ArrayList<>();
    private final BitSet answered = new BitSet();
    private final BitSet failed = new BitSet();
    private int held;
    private int mostHeld;
    private int submitted;

    private record Numbered(int number) implements RemoteSolve {
        @Override
        public Serializable solve(int threads, BooleanSupplier cancelled) {
            return number;
        }
    }

    private record Job(List<Integer> numbers, Consumer<Jobs.End> listener) {
        Jobs.End answer(int count) {
            return new Jobs.Answered(new Batch.Answers(
                    List.copyOf(numbers.subList(0, count)),
                    count < numbers.size() && count % 2 == 0,
                    Duration.ofMillis(1)));
        }

        Jobs.End answer() {
            return answer(numbers.size());
        }
    }

    @Test
    void aMillionQuickTasksShareFewJobsAndFewAreHeldAtOnce() {
        run(1_000_000, job -> Optional.of(job.answer()));

        assertEquals(1_000_000, answered.cardinality());
        assertTrue(mostHeld <= 2 * SLOTS * LARGEST_BATCH, "held " + mostHeld);
        assertTrue(submitted < 1_000_000 / (LARGEST_BATCH - 1), "submitted " + submitted);
    }

    @Test
    void batchesThatAreLostOrCutShortStillGiveEachRowOnce() {
        run(
                20_000,
                job -> Optional.of(
                        queue.size() > 1 && random.nextInt(10) == 0
                                ? LOST
                                : job.answer(random.nextInt(job.numbers().size() + 1))));

        assertEquals(20_000, answered.cardinality());
    }

    @Test
    void allOtherTasksPassALongOne() {
        run(
                5_000,
                job -> job.numbers().contains(0) && answered.cardinality() < 4_999
                        ? Optional.empty()
                        : Optional.of(job.answer()));

        assertEquals(5_000, answered.cardinality());
    }

    @Test
    void onlyTheTasksThatEndTheirExecutorAreBlamed() {
        Set<Integer> fatal = Set.of(3, 700, 701, 1_999);

        // All the jobs share one executor, and are lost with it.
        run(2_000, job -> {
            if (job.numbers().stream().noneMatch(fatal::contains)) {
                return Optional.of(job.answer());
            }
            queue.stream()
                    .filter(other -> other != job)
                    .forEach(other -> other.listener().accept(LOST));
            queue.clear();
            return Optional.of(LOST);
        });

        assertEquals("{3, 700, 701, 1999}", failed.toString());
        assertEquals(1_996, answered.cardinality());
    }

    @Test
    void aFaultOfTheClusterSoonStopsTheRunAndIsNoRow() {
        StopException stop = assertThrows(
                StopException.class, () -> run(1_000_000, job -> Optional.of(new Jobs.Broken(false, "No disk."))));

        assertEquals("Spark could not run a task. No disk.", stop.reason());
        assertTrue(failed.isEmpty() && submitted < 100, "submitted " + submitted);
    }

    private void run(int count, Function<Job, Optional<Jobs.End>> outcome) {
        var jobs = new Jobs() {
            private int lastActivity = -1;

            @Override
            public int slots() {
                return SLOTS;
            }

            @Override
            public void submit(Batch batch, Consumer<End> listener) {
                submitted++;
                queue.add(new Job(
                        batch.solves().stream()
                                .map(solve -> ((Numbered) solve).number())
                                .toList(),
                        listener));
                assertTrue(queue.size() <= 2 * SLOTS);
            }

            @Override
            public void check() {
                boolean mayBeFilling = submitted != lastActivity && queue.size() < 2 * SLOTS;
                lastActivity = submitted;
                if (!queue.isEmpty() && (!mayBeFilling || queue.size() == 1 && random.nextBoolean())) {
                    endOne(outcome);
                }
            }
        };
        new Dispatcher(jobs, IntStream.range(0, count).mapToObj(this::task).iterator(), LARGEST_BATCH).run();
    }

    private void endOne(Function<Job, Optional<Jobs.End>> outcome) {
        for (Job job : List.copyOf(queue)) {
            Optional<Jobs.End> end = outcome.apply(job);
            if (end.isPresent()) {
                queue.remove(job);
                job.listener().accept(end.get());
                return;
            }
        }
    }

    private DriverTask task(int number) {
        mostHeld = Math.max(mostHeld, ++held);
        return new DriverTask() {
            @Override
            public Optional<RemoteSolve> prepare() {
                return Optional.of(new Numbered(number));
            }

            @Override
            public boolean accept(Serializable answer) {
                assertEquals(number, answer);
                give(answered);
                return true;
            }

            @Override
            public void fail(String message) {
                give(failed);
            }

            private void give(BitSet rows) {
                assertFalse(answered.get(number) || failed.get(number), "a second row for " + number);
                rows.set(number);
                held--;
            }
        };
    }
}
