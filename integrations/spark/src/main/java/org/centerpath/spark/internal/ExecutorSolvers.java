package org.centerpath.spark.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.centerpath.bench.BenchFiles;
import org.centerpath.bench.BenchSolver;
import org.centerpath.core.Status;
import org.centerpath.core.StopException;
import org.centerpath.service.SolveRequest;
import org.centerpath.service.SolverService;
import org.centerpath.service.internal.ClassPathExtensions;
import org.centerpath.service.internal.Dropins;
import org.centerpath.service.internal.PluginJar;

/**
 * An executor's solvers, which are those of the driver.
 *
 * @param timed solves a benchmark's tasks, and knows which variants this executor has warmed
 */
record ExecutorSolvers(SolverService service, BenchSolver timed) {
    /** The jars of the driver's drop-in folders. They get a loader of their own, as in the driver. */
    record DropinCopies(List<FileCopy> jars) implements Shared.Recipe<ExecutorSolvers> {
        static DropinCopies read() {
            var jars = new ArrayList<FileCopy>();
            for (PluginJar jar : new Dropins(Dropins.folders(), Set.of()).jars()) {
                try {
                    jars.add(new FileCopy(String.valueOf(jar.file().getFileName()), Files.readAllBytes(jar.file())));
                } catch (IOException e) {
                    throw new StopException(Status.INVALID, "Plug-in " + jar.file() + " could not be read: " + e);
                }
            }
            return new DropinCopies(jars);
        }

        @Override
        public ExecutorSolvers build() throws IOException {
            var folders = new ArrayList<Path>();
            for (FileCopy jar : jars) {
                folders.add(jar.writeAs(jar.name()).resolveSibling(""));
            }
            var service = SolverService.create(new ClassPathExtensions(SolverService.class.getClassLoader(), folders));
            return new ExecutorSolvers(
                    service, new BenchSolver(BenchFiles.ofCommand(path -> path), service, () -> false));
        }
    }

    /** The driver has accepted the request, so an objection here is a fault of the cluster and must not become a row. */
    void require(SolveRequest request) {
        service.objection(request).ifPresent(objection -> {
            throw new IllegalStateException("The executor lacks a plug-in that the driver has. " + objection);
        });
    }
}
