package org.centerpath.benchmark;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** One contender's {@link Worker}, started anew when it crashes, overruns or must be cold, and its scores so far. */
final class Lane implements AutoCloseable {
    /** The time beyond the limit that a worker has for warming up, reading and checking. */
    private static final long SLACK_SECONDS = 30;

    private final Contender contender;
    private final double limit;
    private final List<String> command = new ArrayList<>();
    private final List<Score> scores = new ArrayList<>();
    private Optional<Process> process = Optional.empty();

    Lane(Contender contender, String classPath, Path folder, double limit, long seed) {
        this.contender = contender;
        this.limit = limit;
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(ManagementFactory.getRuntimeMXBean().getInputArguments());
        command.addAll(List.of("-cp", classPath, Worker.class.getName()));
        command.addAll(List.of(contender.name(), folder.toString(), Double.toString(limit), Long.toString(seed)));
    }

    Contender contender() {
        return contender;
    }

    Score run(int index) throws IOException {
        if (process.isEmpty()) {
            process = Optional.of(new ProcessBuilder(command)
                    .redirectError(ProcessBuilder.Redirect.DISCARD)
                    .start());
        }
        Process worker = process.get();
        worker.getOutputStream().write((index + "\n").getBytes(StandardCharsets.UTF_8));
        worker.getOutputStream().flush();
        Optional<Score> score = CompletableFuture.supplyAsync(() -> next(worker.inputReader()))
                .completeOnTimeout(Optional.empty(), (long) limit + SLACK_SECONDS, TimeUnit.SECONDS)
                .join();
        if (score.isEmpty() || contender.isCold()) {
            close();
        }
        scores.add(score.orElse(new Score(Score.Grade.NO_VERDICT, 0, limit, limit, 0)));
        return scores.get(scores.size() - 1);
    }

    private static Optional<Score> next(BufferedReader lines) {
        try {
            return lines.lines()
                    .filter(line -> line.startsWith(Worker.PREFIX))
                    .findFirst()
                    .map(line -> Score.parse(line.substring(Worker.PREFIX.length())));
        } catch (UncheckedIOException e) {
            return Optional.empty();
        }
    }

    long count(Score.Grade grade) {
        return scores.stream().filter(score -> score.grade() == grade).count();
    }

    int medianIterations() {
        int[] sorted = attempts().mapToInt(score -> score.iterations()).sorted().toArray();
        return sorted.length == 0 ? 0 : sorted[sorted.length / 2];
    }

    /** The shifted geometric mean. Our failures count at the time limit, and a peer's at the time that it took. */
    double meanSeconds(ToDoubleFunction<Score> time) {
        return ShiftedMean.of(attempts().mapToDouble(score -> seconds(score, time)));
    }

    /** The greatest ratio of this lane's time on a problem to another lane's. */
    double worstRatio(Lane other) {
        return IntStream.range(0, scores.size())
                .filter(k -> scores.get(k).grade() != Score.Grade.SKIPPED
                        && other.scores.get(k).grade() != Score.Grade.SKIPPED)
                .mapToDouble(k ->
                        seconds(scores.get(k), Score::seconds) / other.seconds(other.scores.get(k), Score::seconds))
                .max()
                .orElse(Double.NaN);
    }

    private double seconds(Score score, ToDoubleFunction<Score> time) {
        return contender.isOurs() && score.grade() != Score.Grade.RIGHT
                ? limit
                : Math.min(limit, time.applyAsDouble(score));
    }

    long peakMegabytes() {
        return attempts().mapToLong(score -> score.megabytes()).max().orElse(0);
    }

    private Stream<Score> attempts() {
        return scores.stream().filter(score -> score.grade() != Score.Grade.SKIPPED);
    }

    @Override
    public void close() {
        process.ifPresent(worker -> worker.destroyForcibly().onExit().join());
        process = Optional.empty();
    }
}
