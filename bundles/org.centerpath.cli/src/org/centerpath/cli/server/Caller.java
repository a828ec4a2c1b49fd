package org.centerpath.cli.server;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The process of a start script that has called the server, as {@code /proc} shows it. */
public final class Caller {
    /** The encoding of arguments and variables. The start script calls only a server that has its own. */
    static final Charset ENCODING = Charset.forName(System.getProperty("native.encoding", "UTF-8"));

    static final Path OWN_PROCESS = Path.of("/proc/self");

    /** What decides which files a process may use, how it creates them, and how many threads it runs. */
    private static final Pattern ATTRIBUTE =
            Pattern.compile("(Uid|Gid|Groups|Umask|CapEff|Seccomp|NoNewPrivs|Cpus_allowed):");

    /** Standard input, or a further descriptor such as a shell's {@code <(...)}. */
    private static final Pattern INPUT = Pattern.compile("/dev/stdin|/dev/fd/(0|[3-9]|[1-9]\\d+)");

    /** The names that mean another file in each process. */
    private static final Pattern PER_PROCESS =
            Pattern.compile("/dev/(std(in|out|err)|tty|fd/.*)|/proc/(thread-)?self/.*");

    /** Linux gives up on a chain of symbolic links at this length. */
    private static final int MOST_LINKS = 40;

    private final Path process;
    private final Path folder;

    Caller(long pid) throws IOException {
        process = OWN_PROCESS.resolveSibling(Long.toString(pid));
        folder = process.resolve("cwd").toRealPath();
    }

    /** The path by which the server reaches the file that the caller means. */
    public Path locate(Path path) {
        Matcher input = INPUT.matcher(path.toString());
        return input.matches()
                ? process.resolve("fd").resolve(input.group(1) == null ? "0" : input.group(1))
                : folder.resolve(path);
    }

    public Map<String, String> variables() throws IOException {
        var variables = new HashMap<String, String>();
        for (String entry : entries(process.resolve("environ"))) {
            String[] parts = entry.split("=", 2);
            variables.putIfAbsent(parts[0], parts.length == 2 ? parts[1] : "");
        }
        return variables;
    }

    /** Whether the server would do with these arguments just what a process of the caller's would. */
    boolean canDelegate(List<String> arguments) throws IOException {
        if (!attributes(process).equals(attributes(OWN_PROCESS))
                || !mounts(process).equals(mounts(OWN_PROCESS))) {
            return false;
        }
        for (String argument : arguments) {
            if (isOutOfReach(argument) || isOutOfReach(argument.substring(argument.indexOf('=') + 1))) {
                return false;
            }
        }
        return true;
    }

    /** The strings of a file in {@code /proc} that ends each with a zero byte. */
    static List<String> entries(Path file) throws IOException {
        return List.of(new String(Files.readAllBytes(file), ENCODING).split("\0"));
    }

    /**
     * Whether a name leads to the caller's terminal or output, or by a link to any of its descriptors. A named pipe counts too,
     * since a killed command that still waited on it would take the next command's input.
     */
    private boolean isOutOfReach(String name) throws IOException {
        try {
            Path path = locate(Path.of(name));
            for (int links = 0; links < MOST_LINKS; links++) {
                if (PER_PROCESS.matcher(path.normalize().toString()).matches() || path.startsWith("/dev/pts")) {
                    return true;
                }
                if (!Files.isSymbolicLink(path)) {
                    break;
                }
                path = path.resolveSibling(Files.readSymbolicLink(path));
            }
            return Files.exists(path)
                    && !path.equals(Path.of("/dev/null"))
                    && Files.readAttributes(path, BasicFileAttributes.class).isOther();
        } catch (InvalidPathException noFile) {
            return false;
        }
    }

    private static List<String> attributes(Path process) throws IOException {
        return new String(Files.readAllBytes(process.resolve("status")), ENCODING)
                .lines()
                .filter(line -> ATTRIBUTE.matcher(line).lookingAt())
                .toList();
    }

    /** In a container or a service with a private {@code /tmp}, the same path can name another file. */
    private static List<Path> mounts(Path process) throws IOException {
        return List.of(
                Files.readSymbolicLink(process.resolve("ns/mnt")), Files.readSymbolicLink(process.resolve("root")));
    }
}
