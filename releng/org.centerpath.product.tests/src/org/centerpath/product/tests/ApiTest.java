package org.centerpath.product.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

final class ApiTest {
    private static final String CLASS = "public class A { public int f(int x) { return x; } }";
    private static final String INTERFACE = "public interface A { int f(int x); }";

    @Test
    void theProductKeepsThePromisesOfTheBaseline() throws IOException, ClassNotFoundException {
        var broken = new ArrayList<>(Files.readAllLines(Product.ROOT.resolve(Api.BASELINE)));
        assertFalse(broken.isEmpty());
        broken.removeAll(Api.ofProduct(Product.ROOT));
        assertTrue(
                broken.isEmpty(),
                "The public API no longer has what follows. If that is meant, run ./build api.\n"
                        + String.join("\n", broken));
    }

    @Test
    void onlyAnIncompatibleChangeBreaksAPromise(@TempDir Path folder) throws IOException, ClassNotFoundException {
        Map<String, Boolean> classes = Map.of(
                "public class A implements Cloneable { public int f(int x) { return x; } public void g() {} }", true,
                "public class A extends B {} class B { public int f(int x) { return x; } }", true,
                "public class A {}", false,
                "public class A { public long f(int x) { return x; } }", false,
                "public class A { protected int f(int x) { return x; } }", false,
                "public class A { public final int f(int x) { return x; } }", false,
                "public class A { public int f(int x) throws Exception { return x; } }", false,
                "public class A { public A(int y) {} public int f(int x) { return x; } }", false,
                "public final class A { public int f(int x) { return x; } }", false);
        Map<String, Boolean> interfaces = Map.of(
                "public interface A { int f(int x); default void g() {} }", true,
                "public interface A { int f(int x); void g(); }", false);
        assertCompatibility(CLASS, classes, folder);
        assertCompatibility(INTERFACE, interfaces, folder);
    }

    private static void assertCompatibility(String before, Map<String, Boolean> changes, Path folder)
            throws IOException, ClassNotFoundException {
        Set<String> promised = promises(before, folder);
        for (String after : new TreeSet<>(changes.keySet())) {
            assertEquals(changes.get(after), promises(after, folder).containsAll(promised), after);
        }
    }

    private static Set<String> promises(String source, Path parent) throws IOException, ClassNotFoundException {
        Path folder = Files.createTempDirectory(parent, "api");
        Product.compile(
                List.of(Files.writeString(folder.resolve("A.java"), "package org.centerpath.a; " + source)), folder);
        try (var loader = new URLClassLoader(new URL[] {folder.toUri().toURL()})) {
            return Api.of(loader.loadClass("org.centerpath.a.A"));
        }
    }
}
