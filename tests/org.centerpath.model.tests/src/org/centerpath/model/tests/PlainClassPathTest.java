package org.centerpath.model.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.centerpath.core.Problem;
import org.centerpath.io.Source;
import org.centerpath.model.ProblemResourceFactory;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IExtensionRegistry;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.osgi.util.NLS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs a program in a JVM of its own, with no OSGi framework running. */
final class PlainClassPathTest {
    private static final String PROGRAM = """
            public class Program {
                public static void main(String[] files) {
                    %s;
                    for (String file : files) {
                        var model = new org.eclipse.emf.ecore.resource.impl.ResourceSetImpl()
                                .getResource(org.eclipse.emf.common.util.URI.createFileURI(file), true)
                                .getContents().get(0);
                        org.eclipse.emf.ecore.util.Diagnostician.INSTANCE.validate(model).getChildren()
                                .forEach(each -> System.out.println(each.getMessage()));
                    }
                }
            }
            """;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "org.centerpath.model.ProblemResourceFactory.register()",
                "org.eclipse.emf.ecore.plugin.EcorePlugin.ExtensionProcessor.process(Program.class.getClassLoader())"
            })
    void opensAndValidatesAfterOneCall(String setUp, @TempDir Path folder) throws IOException, InterruptedException {
        String text = "<problem version='1'><variable name=''/></problem>";
        Path java = Path.of(System.getProperty("java.home"), "bin", "java");
        Process program = new ProcessBuilder(
                        java.toString(),
                        "-cp",
                        classPath(setUp.contains("ExtensionProcessor")),
                        Files.writeString(folder.resolve("Program.java"), PROGRAM.formatted(setUp))
                                .toString(),
                        Files.writeString(folder.resolve("a.txt"), text).toString(),
                        Files.writeString(folder.resolve("a.problem"), text).toString())
                .redirectError(folder.resolve("errors").toFile())
                .start();

        var output = new String(program.getInputStream().readAllBytes(), StandardCharsets.UTF_8);

        assertEquals(0, program.waitFor(), Files.readString(folder.resolve("errors")));
        assertEquals(
                List.of("A variable has no name.", "A variable has no name."),
                output.lines().toList());
    }

    /** A bundle under test is a jar, or a folder with its classes in target/classes and its plugin.xml at the top. */
    private static String classPath(boolean withRegistry) {
        var entries = new ArrayList<String>();
        var types = new ArrayList<Class<?>>(
                List.of(Problem.class, Source.class, ProblemResourceFactory.class, URI.class, EObject.class));
        if (withRegistry) {
            types.addAll(List.of(IExtensionRegistry.class, CoreException.class, NLS.class));
        }
        for (Class<?> type : types) {
            String location = URI.decode(
                    type.getProtectionDomain().getCodeSource().getLocation().getPath());
            entries.add(new File(location).getPath());
            entries.add(new File(location, "target/classes").getPath());
        }
        entries.add(Path.of(System.getProperty("centerpath.root"), "bundles", "org.centerpath.model")
                .toString());
        return String.join(File.pathSeparator, entries);
    }
}
