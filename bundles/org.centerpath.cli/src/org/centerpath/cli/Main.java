package org.centerpath.cli;

import java.io.Console;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.centerpath.io.internal.NamedFile;
import org.centerpath.service.SolverService;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Help;
import picocli.CommandLine.HelpCommand;
import picocli.CommandLine.ScopeType;

/** The {@code centerpath} command. */
@Command(
        name = "centerpath",
        mixinStandardHelpOptions = true,
        scope = ScopeType.INHERIT,
        sortOptions = false,
        usageHelpWidth = 100)
public final class Main {
    private Main() {}

    public static void main(String[] args) {
        System.setProperty("java.awt.headless", "true"); // Charts are drawn off screen.
        System.setOut(System.err); // What a plug-in prints must not end up in the JSON.
        var interrupt = new InterruptHandler();
        interrupt.installShutdownHook();
        var environment = new Environment(
                writer(new FileOutputStream(FileDescriptor.out)),
                writer(new FileOutputStream(FileDescriptor.err)),
                SolverService::create,
                interrupt,
                isTerminal(),
                System.getenv(),
                path -> path,
                Optional.empty());
        System.exit(interrupt.run(() -> run(environment, args)));
    }

    static int run(Environment environment, String... args) {
        List<String> arguments = List.of(args);
        try {
            if (!arguments.isEmpty() && arguments.get(0).equals(CbcCommand.FLAG)) {
                return new CbcCommand(environment).call(arguments.subList(1, args.length));
            }
            return AmplCommand.isCalledBy(arguments)
                    ? new AmplCommand(environment).call(arguments)
                    : runOwnCommand(environment, args);
        } catch (RuntimeException | Error e) {
            return internalError(e, environment);
        }
    }

    private static int runOwnCommand(Environment environment, String... args) {
        var command = new CommandLine(new Main());
        subcommands(environment, args).forEach(command::addSubcommand);
        command.registerConverter(NamedFile.class, environment::file);
        // A subcommand would ask for an inherited version at once, and finding the kernel takes time.
        command.getCommandSpec().versionProvider(new Version());
        command.getSubcommands().values().forEach(line -> line.getCommandSpec().versionProvider(new Version()));

        command.getCommandSpec()
                .usageMessage()
                .customSynopsis(
                        "centerpath [FILE...]          open the workbench",
                        "       centerpath COMMAND [OPTIONS]",
                        "       centerpath STUB -AMPL [KEY=VALUE]...")
                .description("Solves linear and convex quadratic programs by interior-point methods.")
                .footer("%nExit codes: 0 optimal, 2 invalid or unsupported, 3 infeasible, 4 unbounded, 5 no verdict.");
        int code = command.setOut(environment.out())
                .setErr(environment.err())
                .setColorScheme(Help.defaultColorScheme(Help.Ansi.valueOf(environment.showsColour())))
                .setExpandAtFiles(false)
                .setOverwrittenOptionsAllowed(true)
                .setParameterExceptionHandler((error, given) -> UsageError.report(error, List.of(args), environment))
                .setExecutionExceptionHandler((error, line, parsed) -> internalError(error, environment))
                .execute(args);
        if (environment.out().checkError()) {
            environment.complain("Standard output could not be written.");
            return Math.max(code, ExitCode.INVALID);
        }
        return code;
    }

    /** The command that the first argument names, or else all. Describing each to the parser slows the start. */
    private static List<Object> subcommands(Environment environment, String... args) {
        List<Object> all = List.of(
                new SolveCommand(environment),
                new CompareCommand(environment),
                new ExplainCommand(environment),
                new SweepCommand(environment),
                new BenchCommand(environment),
                new CentreCommand(environment),
                new ComplementarityCommand(environment),
                new ConvertCommand(environment),
                new SolversCommand(environment),
                new ServerCommand(environment));
        for (Object command : all) {
            if (args.length > 0
                    && command.getClass().getAnnotation(Command.class).name().equals(args[0])) {
                return List.of(command);
            }
        }
        return Stream.concat(all.stream(), Stream.of(new HelpCommand())).toList();
    }

    private static int internalError(Throwable error, Environment environment) {
        environment.complain("Internal error: " + error);
        return ExitCode.NO_VERDICT;
    }

    /** From Java 22 on there may be a console without a terminal, and a method that tells. */
    private static boolean isTerminal() {
        Console console = System.console();
        try {
            return console != null
                    && Boolean.TRUE.equals(Console.class.getMethod("isTerminal").invoke(console));
        } catch (ReflectiveOperationException e) {
            return true;
        }
    }

    static PrintWriter writer(OutputStream stream) {
        return new PrintWriter(stream, true, StandardCharsets.UTF_8);
    }
}
