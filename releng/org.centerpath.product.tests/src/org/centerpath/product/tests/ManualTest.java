package org.centerpath.product.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

final class ManualTest {
    private static final Pattern SNIPPET = Pattern.compile("```java\n(.*?// prints (.*?)\n.*?)```", Pattern.DOTALL);

    @Test
    void theReadmesSnippetPrintsWhatItSaysWithNoOsgi(@TempDir Path folder) throws IOException, InterruptedException {
        Matcher snippet = SNIPPET.matcher(Files.readString(Product.ROOT.resolve("README.md")));
        assertTrue(snippet.find());
        Path source = Files.writeString(folder.resolve("Snippet.java"), """
                import org.centerpath.core.*;
                import org.centerpath.service.*;
                class Snippet { public static void main(String[] args) { %s } }""".formatted(snippet.group(1)));
        Product.compile(List.of(source), folder);
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        Process process = new ProcessBuilder(
                        java, "-Duser.language=en", "-cp", Product.library() + File.pathSeparator + folder, "Snippet")
                .redirectErrorStream(true)
                .start();
        assertEquals(snippet.group(2), new String(process.getInputStream().readAllBytes()).strip());
        assertEquals(0, process.waitFor());
    }
}
