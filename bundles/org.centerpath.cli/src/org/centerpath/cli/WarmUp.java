package org.centerpath.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.BooleanSupplier;
import org.apache.commons.io.file.PathUtils;
import org.centerpath.io.ModelException;
import org.centerpath.io.ModelFiles;
import org.centerpath.service.SolverService;

/**
 * Runs whole commands on generated models, so that the JVM has compiled the readers and the solver before the user's
 * first command. Compiled code is discarded when it meets a branch that it has never seen taken, so the models vary.
 */
final class WarmUp {
    private static final List<String> FORMATS = List.of("mps", "mps.gz", "lp");

    /** Rows and bandwidth: tiny models, staircases, and models whose factors fill in. */
    private static final int[][] SHAPES = {
        {8, 8}, {30, 30}, {150, 20}, {60, 60}, {500, 500}, {20, 5}, {4000, 30}, {300, 40}, {1500, 1500}, {12_000, 100}
    };

    /** By then each shape has met each format and each kind of objective. */
    private static final int MODELS = 6 * SHAPES.length;

    /** A small model is solved until this many rows are done, which warms the code that runs once in each command. */
    private static final int ROWS_PER_MODEL = 200;

    private WarmUp() {}

    static void run(SolverService service, Path parent, Duration limit, BooleanSupplier isWanted) throws IOException {
        long began = System.nanoTime();
        BooleanSupplier isOver = () -> System.nanoTime() - began >= limit.toNanos();
        var silent = new PrintWriter(Writer.nullWriter());
        var environment = new Environment(silent, silent, () -> service, isOver);
        var random = new Random(1);
        Path folder = Files.createTempDirectory(parent, "warm-up");
        try {
            for (int k = 0; k < MODELS && !isOver.getAsBoolean() && isWanted.getAsBoolean(); k++) {
                int[] shape = SHAPES[k % SHAPES.length];
                int round = k / SHAPES.length;
                Path model = folder.resolve("model." + FORMATS.get(k % FORMATS.size()));
                ModelFiles.write(new BandedModel(random, shape[0], shape[1]).build(round % 3 == 1), model);
                var arguments = new ArrayList<>(List.of("solve", model.toString()));
                arguments.addAll(
                        round % 2 == 0
                                ? List.of("--json")
                                : List.of(
                                        "--solution",
                                        folder.resolve("solution.csv").toString()));
                for (int left = Math.max(1, ROWS_PER_MODEL / shape[0]); left > 0; left--) {
                    Main.run(environment, arguments.toArray(String[]::new));
                }
            }
        } catch (ModelException e) {
            throw new IOException(e);
        } finally {
            PathUtils.delete(folder);
        }
    }
}
