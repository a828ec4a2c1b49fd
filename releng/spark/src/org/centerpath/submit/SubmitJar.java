package org.centerpath.submit;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.jar.Attributes;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/**
 * Merges the command line's bundles and the integration with Spark into one jar. Each bundle's manifest, plugin.xml and
 * licences move to a folder of its own, so that a solver still belongs to its plug-in and its rows read the same.
 */
public final class SubmitJar {
    private static final String BUNDLE_LIST = "configuration/org.eclipse.equinox.simpleconfigurator/bundles.info";
    private static final String FOLDERS = "META-INF/centerpath/";
    private static final String COMMAND_LINE = "org.centerpath.cli";

    /** The start script adds these for {@code .problem} files, although it counts them as the workbench's. */
    private static final Pattern EMF = Pattern.compile("org\\.eclipse\\.emf\\.(common|ecore),");

    /** Spark's logging works only with its own copy. */
    private static final Pattern LOGGING = Pattern.compile("org\\.apache\\.logging\\.");

    private static final Pattern KEPT_APART = Pattern.compile(
            "(?i)plugin\\.xml|META-INF/MANIFEST\\.MF|(META-INF/)?[^/]*(licen[cs]e|notice|about)[^/]*(?<!\\.class)");

    /** Signatures and modules describe the jars as they were, and Spark's class loaders need no later versions. */
    private static final Pattern DROPPED =
            Pattern.compile("META-INF/([^/]*\\.(SF|RSA|DSA|EC|LIST)|versions/.*)|module-info\\.class");

    private final JarOutputStream out;
    private final Set<String> written = new HashSet<>();
    private final Map<String, String> lists = new TreeMap<>();

    private SubmitJar(JarOutputStream out) {
        this.out = out;
    }

    /** Takes an installation that has the integration, and the jar to write. */
    public static void main(String[] args) throws IOException {
        Path install = Path.of(args[0]);
        List<String[]> bundles = bundles(install);
        try (var out = new JarOutputStream(Files.newOutputStream(Path.of(args[1])), manifest(bundles))) {
            var merged = new SubmitJar(out);
            merged.add("org.centerpath.spark", install.resolve("lib/org.centerpath.spark.jar"));
            for (String[] bundle : bundles) {
                merged.add(bundle[0], install.resolve("plugins/" + bundle[0] + "_" + bundle[1] + ".jar"));
            }
            merged.write("META-INF/LICENSE", Files.readAllBytes(install.resolve("LICENSE")));
            for (Map.Entry<String, String> list : merged.lists.entrySet()) {
                merged.write(list.getKey(), list.getValue().getBytes(StandardCharsets.UTF_8));
            }
        }
    }

    /** The name and the version of each bundle that the command line may need. */
    private static List<String[]> bundles(Path install) throws IOException {
        Pattern workbenchOnly =
                Pattern.compile(String.join("|", Files.readAllLines(install.resolve("lib/workbench-only.txt"))));
        var bundles = new ArrayList<String[]>();
        for (String line : Files.readAllLines(install.resolve(BUNDLE_LIST))) {
            if (EMF.matcher(line).lookingAt()
                    || !workbenchOnly.matcher(line).find()
                            && !LOGGING.matcher(line).lookingAt()) {
                bundles.add(line.split(","));
            }
        }
        return bundles;
    }

    /** The command line finds its version under its own name. */
    private static Manifest manifest(List<String[]> bundles) {
        var manifest = new Manifest();
        Attributes headers = manifest.getMainAttributes();
        headers.put(Attributes.Name.MANIFEST_VERSION, "1.0");
        headers.put(Attributes.Name.MAIN_CLASS, "org.centerpath.spark.internal.SubmitMain");
        headers.putValue("Bundle-SymbolicName", COMMAND_LINE);
        bundles.stream()
                .filter(bundle -> COMMAND_LINE.equals(bundle[0]))
                .forEach(bundle -> headers.putValue("Bundle-Version", bundle[1]));
        return manifest;
    }

    private void add(String bundle, Path jar) throws IOException {
        try (var zip = new ZipFile(jar.toFile())) {
            for (ZipEntry entry : Collections.list(zip.entries())) {
                if (!entry.isDirectory() && !DROPPED.matcher(entry.getName()).matches()) {
                    try (InputStream in = zip.getInputStream(entry)) {
                        add(bundle, entry.getName(), in.readAllBytes());
                    }
                }
            }
        }
    }

    private void add(String bundle, String name, byte[] content) throws IOException {
        if (name.startsWith("META-INF/services/")) {
            append(name, new String(content, StandardCharsets.UTF_8));
            return;
        }
        if ("plugin.xml".equals(name)) {
            append(FOLDERS + "plug-ins.txt", bundle);
        }
        write(KEPT_APART.matcher(name).matches() ? FOLDERS + bundle + "/" + name : name, content);
    }

    private void append(String list, String lines) {
        lists.merge(list, lines + "\n", String::concat);
    }

    /** Of two entries with one name the first is kept, as on a class path. */
    private void write(String name, byte[] content) throws IOException {
        if (written.add(name)) {
            out.putNextEntry(new ZipEntry(name));
            out.write(content);
        }
    }
}
