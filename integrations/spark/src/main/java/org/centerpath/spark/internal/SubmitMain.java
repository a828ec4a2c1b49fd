package org.centerpath.spark.internal;

import java.util.ArrayList;
import java.util.List;
import org.centerpath.cli.Main;

/** The command line as {@code spark-submit} starts it. A sweep or a benchmark runs on the master that it was given. */
public final class SubmitMain {
    private SubmitMain() {}

    public static void main(String[] args) {
        var arguments = new ArrayList<>(List.of(args));
        String master = System.getProperty("spark.master");
        if (master != null && args.length > 0 && List.of("sweep", "bench").contains(args[0])) {
            arguments.add(1, "--spark=" + master);
        }
        Main.main(arguments.toArray(String[]::new));
    }
}
