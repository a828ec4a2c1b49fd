package org.centerpath.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.centerpath.ui.help.internal.HelpTopics;
import org.centerpath.ui.help.internal.manual.Manual;
import org.centerpath.ui.help.internal.manual.ManualAddress;
import org.centerpath.ui.help.internal.manual.ManualBlock;
import org.centerpath.ui.help.internal.manual.ManualPage;
import org.centerpath.ui.help.internal.manual.ManualSearch;
import org.centerpath.ui.help.internal.manual.RichText;
import org.eclipse.core.runtime.Platform;
import org.eclipse.ui.IPageLayout;
import org.junit.jupiter.api.Test;

/** The manual as the product holds it, and everything that leads into it. */
final class ManualPagesTest {
    private static final Path ROOT = Path.of(System.getProperty("centerpath.root"));
    private static final Pattern ADDRESS = Pattern.compile("\"([\\w./-]+\\.md(?:#[^\"]*)?)\"");

    private final Manual manual;

    ManualPagesTest() throws IOException {
        manual = Manual.load();
    }

    @Test
    void holdsEveryPageOfTheCheckout() throws IOException {
        Set<String> sources = Stream.concat(Stream.of(ROOT.resolve("README.md")), files("docs", ".*\\.md").stream())
                .map(file -> ROOT.relativize(file).toString().replace(File.separatorChar, '/'))
                .collect(Collectors.toSet());

        assertEquals(sources, manual.pages().stream().map(ManualPage::path).collect(Collectors.toSet()));
    }

    @Test
    void everyLinkAndImageExists() throws IOException {
        var broken = new ArrayList<String>();
        for (ManualPage page : manual.pages()) {
            page.links().stream()
                    .filter(link ->
                            link.path().endsWith(".md") ? !manual.has(link) : !Files.exists(ROOT.resolve(link.path())))
                    .forEach(link -> broken.add(page.path() + " links to " + link));
            for (ManualBlock block : page.blocks()) {
                if (block instanceof ManualBlock.Picture picture) {
                    assertTrue(
                            Manual.read(page.address().resolve(picture.link()).path()).length > 0);
                }
            }
        }
        assertEquals(List.of(), broken);
    }

    @Test
    void everyAddressInTheWorkbenchExists() throws IOException {
        var addresses = new ArrayList<String>();
        for (Path file : files("bundles", ".*org\\.centerpath\\.(app|ui\\.\\w+).(src.*\\.java|plugin\\.xml)")) {
            if (!file.toString().contains(File.separator + "manual" + File.separator)) {
                ADDRESS.matcher(Files.readString(file)).results().forEach(found -> addresses.add(found.group(1)));
            }
        }

        assertTrue(addresses.contains("editing.md#algebra"));
        addresses.removeIf(address -> manual.has(ManualAddress.of(address)));
        assertEquals(List.of(), addresses);
    }

    @Test
    void everyViewAndEditorHasAPage() {
        var parts = new ArrayList<>(List.of(IPageLayout.ID_OUTLINE, IPageLayout.ID_PROP_SHEET));
        for (String kind : List.of("view", "editor")) {
            Arrays.stream(Platform.getExtensionRegistry().getConfigurationElementsFor("org.eclipse.ui." + kind + "s"))
                    .filter(part -> part.getName().equals(kind))
                    .filter(part -> part.getContributor().getName().matches("org\\.centerpath\\..*(?<!tests)"))
                    .forEach(part -> parts.add(part.getAttribute("id")));
        }

        assertTrue(parts.containsAll(List.of("org.centerpath.ui.results.runs", "org.centerpath.ui.editor.form")));
        parts.removeIf(id ->
                HelpTopics.of(id).map(ManualAddress::of).filter(manual::has).isPresent());
        assertEquals(List.of(), parts);
    }

    @Test
    void theReadmesTableOrdersThePagesAndANewPageFollows() {
        var small = new Manual(List.of(
                ManualPage.parse("docs/added.md", "# Added"),
                ManualPage.parse("docs/b.md", "# B"),
                ManualPage.parse("docs/z.md", "# Z"),
                ManualPage.parse(
                        "README.md", "# Top\n[b](docs/b.md)\n\n|Page|\n|-|\n|[z](docs/z.md)|\n|[b](docs/b.md)|")));

        assertEquals(
                List.of("Top", "Z", "B", "Added"),
                small.pages().stream().map(ManualPage::title).toList());
    }

    @Test
    void anchorsAndLinksFollowGitHubsRules() {
        var page = ManualPage.parse("docs/solvers/a.md", """
                # lp_solve's `LP` format
                ## Größe, μ
                ## Größe, μ
                [up](../b.md#c) [here](#d) [web](https://example.org)
                """);

        assertEquals(
                List.of("lp_solves-lp-format", "größe-μ", "größe-μ-1"),
                page.headings().stream().map(ManualBlock.Heading::anchor).toList());
        assertEquals(List.of(ManualAddress.of("b.md#c"), ManualAddress.of("solvers/a.md#d")), page.links());
        assertFalse(new Manual(List.of(page)).has(ManualAddress.of("solvers/a.md#d")));
    }

    @Test
    void listsKeepTheirNumbersAroundCode() {
        var page = ManualPage.parse("a.md", """
                3. type

                   ```text
                   x <= 1
                   ```
                4. solve
                   - again
                """);

        assertEquals(
                List.of(
                        new ManualBlock.Paragraph(1, "3.", RichText.plain("type")),
                        new ManualBlock.Listing(1, RichText.plain("x <= 1")),
                        new ManualBlock.Paragraph(1, "4.", RichText.plain("solve")),
                        new ManualBlock.Paragraph(2, "•", RichText.plain("again"))),
                page.blocks());
    }

    @Test
    void searchNeedsEveryWordAndPrefersHeadingsAndPhrases() {
        var small = new Manual(List.of(ManualPage.parse("a.md", """
                # Apart
                The value of a dual (a+b).
                # Inside
                A residual value.
                # Together
                Two dual values.
                # Dual values
                """)));

        assertEquals(List.of("dual-values", "together", "apart"), found(small, " DUAL value"));
        assertEquals(List.of("apart"), found(small, "(a+b"));
        assertEquals(List.of(), found(small, " "));
    }

    private static List<String> found(Manual manual, String query) {
        return new ManualSearch(query)
                .hits(manual).stream().map(hit -> hit.heading().anchor()).toList();
    }

    private static List<Path> files(String folder, String pattern) throws IOException {
        try (Stream<Path> files = Files.walk(ROOT.resolve(folder))) {
            return files.filter(file -> ROOT.relativize(file).toString().matches(pattern))
                    .toList();
        }
    }
}
