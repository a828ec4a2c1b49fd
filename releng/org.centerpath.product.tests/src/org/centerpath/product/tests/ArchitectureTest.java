package org.centerpath.product.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.jar.Manifest;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Holds the manifests to the table in docs/architecture.md. The compiler holds the code to the manifests. */
final class ArchitectureTest {
    private static final String OURS = "org.centerpath.";
    private static final Pattern ROW = Pattern.compile("(?m)^\\| `([a-z.*]+)` \\|[^|]*\\|([^|]*)\\|([^|]*)\\|$");
    private static final Pattern QUOTED = Pattern.compile("`([^`]+)`");

    /** A row of the table: the bundles, those of ours that they may use, and the other frameworks that they may. */
    private record Rule(String bundles, List<String> uses, String frameworks) {
        boolean allows(String need) {
            if (need.startsWith(OURS)) {
                return uses.contains(need.substring(OURS.length()));
            }
            if (need.startsWith("org.eclipse.emf.")) {
                return frameworks.contains("EMF");
            }
            if (need.matches("org\\.eclipse\\.(swt|jface|ui|e4)\\b.*")) {
                return frameworks.contains("workbench");
            }
            return !need.matches("org\\.(eclipse|osgi)\\..*") || frameworks.contains("Equinox");
        }

        boolean covers(String bundle) {
            return bundle.matches(bundles.replace(".", "\\.").replace("*", ".*"));
        }
    }

    @Test
    void eachBundleUsesOnlyWhatItMay() throws IOException {
        List<Rule> rules = rules();
        var breaches = new ArrayList<String>();
        for (Path bundle : bundles()) {
            String name = bundle.getFileName().toString().substring(OURS.length());
            Rule rule = rules.stream()
                    .filter(any -> any.covers(name))
                    .findFirst()
                    .orElseThrow(() -> new AssertionError("docs/architecture.md has no row for " + name));
            clauses(bundle, "Require-Bundle", "Import-Package")
                    .filter(clause -> !clause.matches("org\\.(eclipse|osgi)\\..*resolution:=optional.*"))
                    .map(clause -> clause.split(";")[0])
                    .filter(need -> !rule.allows(need))
                    .forEach(need -> breaches.add(name + " may not use " + need));
        }
        assertEquals(List.of(), breaches);
    }

    @Test
    void noInternalPackageIsExportedToEveryone() throws IOException {
        for (Path bundle : bundles()) {
            clauses(bundle, "Export-Package")
                    .forEach(clause -> assertFalse(clause.contains(".internal") && !clause.contains(";x-"), clause));
        }
    }

    @Test
    void everyExtensionPointHasAShippedSchemaAndIsInTheManual() throws IOException {
        String manual = Files.readString(Product.ROOT.resolve("docs/plug-ins.md"));
        Pattern point = Pattern.compile("<extension-point\\s+id=\"([^\"]+)\"(?:[^>]*schema=\"([^\"]+)\")?");
        int points = 0;
        for (Path bundle : bundles()) {
            Path file = bundle.resolve("plugin.xml");
            for (var found = point.matcher(Files.exists(file) ? Files.readString(file) : ""); found.find(); points++) {
                String id = found.group(1);
                Path schema = bundle.resolve(Objects.requireNonNull(found.group(2), id + " has no schema"));
                assertTrue(Files.readString(schema).contains("<documentation>"), id);
                assertTrue(Files.readString(bundle.resolve("build.properties")).contains("schema/"), id);
                assertTrue(manual.contains(id + "`"), id + " is not in docs/plug-ins.md");
            }
        }
        assertTrue(points > 0);
    }

    private static List<Rule> rules() throws IOException {
        return ROW.matcher(Files.readString(Product.ROOT.resolve("docs/architecture.md")))
                .results()
                .map(row -> new Rule(
                        row.group(1),
                        QUOTED.matcher(row.group(2))
                                .results()
                                .map(name -> name.group(1))
                                .toList(),
                        row.group(3)))
                .toList();
    }

    private static List<Path> bundles() throws IOException {
        try (Stream<Path> folders = Files.list(Product.ROOT.resolve("bundles"))) {
            return folders.filter(folder -> Files.exists(folder.resolve("META-INF/MANIFEST.MF")))
                    .toList();
        }
    }

    private static Stream<String> clauses(Path bundle, String... headers) throws IOException {
        try (InputStream in = Files.newInputStream(bundle.resolve("META-INF/MANIFEST.MF"))) {
            var attributes = new Manifest(in).getMainAttributes();
            return Stream.of(headers)
                    .flatMap(header -> Stream.ofNullable(attributes.getValue(header)))
                    .flatMap(value ->
                            Stream.of(value.replaceAll("\"[^\"]*\"", "").split(",")))
                    .map(String::strip);
        }
    }
}
