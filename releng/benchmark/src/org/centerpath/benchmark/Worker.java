package org.centerpath.benchmark;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.centerpath.core.Checkpoint;
import org.centerpath.core.Problem;
import org.centerpath.core.Status;
import org.centerpath.io.ModelException;
import org.centerpath.io.ModelFiles;
import org.centerpath.io.ReadOptions;

/** The process in which one contender runs. For each index of a problem on its input it prints a {@link Score}. */
record Worker(Contender contender, double limit, long seed) {
    /** Marks the lines that are ours, since a native library may print too. */
    static final String PREFIX = "score ";

    /** A solve is repeated until it has run this often or for this long. */
    private static final int REPEATS = 3;

    private static final double REPEAT_SECONDS = 1;
    private static final double WARM_UP_SECONDS = 15;
    private static final double WARM_UP_LIMIT = 1;

    /** Takes the contender, the folder, the time limit and the seed of the disguise, or 0. */
    public static void main(String[] args) throws IOException, ModelException {
        var worker = new Worker(Contender.valueOf(args[0]), Double.parseDouble(args[2]), Long.parseLong(args[3]));
        List<Reference> references = Reference.in(Path.of(args[1]));
        PrintStream out = System.out;
        var in = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
        if (worker.contender.needsWarmUp()) {
            worker.warmUp(references);
        }
        for (String line = in.readLine(); line != null; line = in.readLine()) {
            out.println("\n" + PREFIX
                    + worker.score(references.get(Integer.parseInt(line))).toLine());
        }
    }

    private void warmUp(List<Reference> references) throws ModelException {
        long began = System.nanoTime();
        for (int k = 0; 1e-9 * (System.nanoTime() - began) < WARM_UP_SECONDS; k++) {
            contender.solve(read(references.get(k % references.size())), WARM_UP_LIMIT);
        }
    }

    private Score score(Reference reference) throws IOException, ModelException {
        Problem problem = read(reference);
        Answer answer = contender.solve(problem, limit);
        var times = new ArrayList<>(List.of(answer.seconds()));
        while (!contender.isCold() && times.size() < REPEATS && times.size() * times.get(0) < REPEAT_SECONDS) {
            times.add(contender.solve(problem, limit).seconds());
            Collections.sort(times);
        }
        return new Score(
                grade(reference, problem, answer),
                answer.iterations(),
                times.get(0),
                times.get(times.size() / 2),
                peakMegabytes());
    }

    private Score.Grade grade(Reference reference, Problem problem, Answer answer) {
        if (answer.status() == Status.UNSUPPORTED && !contender.isOurs()) {
            return Score.Grade.SKIPPED;
        }
        if (!answer.status().isVerdict() || answer.seconds() > limit) {
            return Score.Grade.NO_VERDICT;
        }
        return reference.accepts(problem, answer) ? Score.Grade.RIGHT : Score.Grade.WRONG;
    }

    private Problem read(Reference reference) throws ModelException {
        Problem problem = ModelFiles.read(reference.file(), new ReadOptions(true, Checkpoint.NONE))
                .problem();
        return seed == 0 ? problem : Disguise.of(problem, seed);
    }

    private static long peakMegabytes() throws IOException {
        String line = Files.readAllLines(Path.of("/proc/self/status")).stream()
                .filter(text -> text.startsWith("VmHWM"))
                .findFirst()
                .orElseThrow();
        return Long.parseLong(line.replaceAll("\\D", "")) / 1024;
    }
}
