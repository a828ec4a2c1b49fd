package org.centerpath.cli;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.centerpath.service.SolverService;
import org.centerpath.testkit.Cases;

/** One run of the command line: its exit code and what it printed. */
record Run(int code, String out, String err) {
    private static final SolverService SERVICE = SolverService.create();

    static Run of(String... args) {
        var out = new StringWriter();
        var err = new StringWriter();
        int code = Main.run(
                new Environment(new PrintWriter(out, true), new PrintWriter(err, true), () -> SERVICE, () -> false),
                args);
        return new Run(code, out.toString(), err.toString());
    }

    /** Copies a case into a folder, and returns its path. */
    static String file(Path folder, String name) throws IOException {
        return Files.write(folder.resolve(name), Cases.matching(name).get(0).bytes())
                .toString();
    }

    /** Every line of the output, each of which must be an object. */
    List<JsonObject> objects() {
        return out.lines()
                .map(line -> JsonParser.parseString(line).getAsJsonObject())
                .toList();
    }
}
