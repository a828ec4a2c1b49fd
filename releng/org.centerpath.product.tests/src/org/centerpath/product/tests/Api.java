package org.centerpath.product.tests;

import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The public API as a set of promises, one a line. They are worded so that an addition only adds lines, while a change
 * that would break a user's code takes one away. {@code ./build api} records them.
 */
public final class Api {
    static final String BASELINE = "releng/checks/api.txt";

    /** Interfaces that plug-ins call but never implement, and which may therefore gain methods. */
    private static final Set<String> NOT_IMPLEMENTED = Set.of("org.centerpath.core.SolveContext");

    private final SortedSet<String> promises = new TreeSet<>();

    private Api() {}

    /** Rewrites the baseline of a checkout from its product. */
    public static void main(String[] args) throws IOException, ClassNotFoundException {
        SortedSet<String> promises = ofProduct(Path.of(args[0]));
        Files.writeString(Path.of(args[0], BASELINE), String.join("\n", promises) + "\n");
        System.out.println("Recorded " + promises.size() + " promises in " + BASELINE);
    }

    /** The promises of every package that one of Centerpath's bundles exports to everyone. */
    static SortedSet<String> ofProduct(Path root) throws IOException, ClassNotFoundException {
        var api = new Api();
        try (Stream<Path> files = Files.list(root.resolve("releng/org.centerpath.product/target/repository/plugins"))) {
            List<Path> jars = files.toList();
            try (var loader = new UnsignedLoader(jars)) {
                for (Path jar : jars) {
                    if (jar.getFileName().toString().startsWith("org.centerpath.")) {
                        for (String name : exportedClasses(jar)) {
                            api.add(loader.loadClass(name));
                        }
                    }
                }
            }
        }
        return api.promises;
    }

    static SortedSet<String> of(Class<?> type) {
        var api = new Api();
        api.add(type);
        return api.promises;
    }

    private static List<String> exportedClasses(Path file) throws IOException {
        try (var jar = new JarFile(file.toFile())) {
            String header = jar.getManifest().getMainAttributes().getValue("Export-Package");
            Set<String> packages = Arrays.stream(Objects.toString(header, "")
                            .replaceAll("\"[^\"]*\"", "")
                            .split(","))
                    .filter(clause -> !clause.contains(";x-"))
                    .map(clause -> clause.split(";")[0].strip())
                    .collect(Collectors.toSet());
            return jar.stream()
                    .map(JarEntry::getName)
                    .filter(name -> name.endsWith(".class"))
                    .map(name -> name.replace(".class", "").replace('/', '.'))
                    .filter(name -> packages.contains(name.replaceFirst("\\.[^.]+$", "")))
                    .toList();
        }
    }

    private void add(Class<?> type) {
        if (!isVisible(type)) {
            return;
        }
        promise(type, "is " + (type.isInterface() ? "an interface" : "a class") + variables(type.getTypeParameters()));
        for (Class<?> ancestor : lineage(type)) {
            if (ancestor != type && isVisible(ancestor)) {
                promise(type, "extends " + ancestor.getName());
            }
            if (ancestor.getName().startsWith("org.centerpath.")) {
                addMembers(type, ancestor);
            }
        }
        for (Constructor<?> constructor : type.getDeclaredConstructors()) {
            String made = Modifier.isAbstract(type.getModifiers()) ? "super" : "new";
            promise(type, constructor, made + parameters(constructor) + exceptions(constructor));
        }
        if (isOpen(type)) {
            promise(type, "can be extended by supplying " + duties(type));
        }
    }

    /** Inherited members count as the type's own, so that one may move up. */
    private void addMembers(Class<?> type, Class<?> ancestor) {
        for (Field field : ancestor.getDeclaredFields()) {
            promise(type, field, field.getName() + ": " + field.getGenericType().getTypeName());
        }
        for (Method method : ancestor.getDeclaredMethods()) {
            String signature = method.getName() + variables(method.getTypeParameters()) + parameters(method);
            if (!overridesObject(method)) {
                promise(
                        type,
                        method,
                        signature + ": " + method.getGenericReturnType().getTypeName() + exceptions(method));
            }
            if (isOpen(type) && (method.getModifiers() & (Modifier.FINAL | Modifier.STATIC)) == 0) {
                promise(type, method, signature + " can be overridden");
            }
        }
    }

    /** The abstract methods, all on one line: a new one breaks every implementation. */
    private static SortedSet<String> duties(Class<?> type) {
        Stream<Method> guarded = lineage(type).stream()
                .flatMap(ancestor -> Arrays.stream(ancestor.getDeclaredMethods()))
                .filter(method -> Modifier.isProtected(method.getModifiers()));
        return Stream.concat(Arrays.stream(type.getMethods()), guarded)
                .filter(method -> Modifier.isAbstract(method.getModifiers()))
                .map(method -> method.getName() + parameters(method))
                .collect(Collectors.toCollection(TreeSet::new));
    }

    private void promise(Class<?> type, Member member, String text) {
        int modifiers = member.getModifiers();
        if (isVisible(modifiers) && !member.isSynthetic()) {
            String marks = Modifier.toString(modifiers & (Modifier.PROTECTED | Modifier.STATIC));
            promise(type, marks.isEmpty() ? text : text + " [" + marks + "]");
        }
    }

    private void promise(Class<?> type, String text) {
        String shortened = text.replace("java.lang.", "").replace(type.getPackageName() + ".", "");
        promises.add(type.getName() + " " + shortened);
    }

    private static List<Class<?>> lineage(Class<?> type) {
        var lineage = new ArrayList<Class<?>>(List.of(type));
        Stream.concat(Stream.ofNullable(type.getSuperclass()), Arrays.stream(type.getInterfaces()))
                .filter(parent -> parent != Object.class)
                .forEach(parent -> lineage.addAll(lineage(parent)));
        return lineage;
    }

    private static boolean isOpen(Class<?> type) {
        return !Modifier.isFinal(type.getModifiers()) && !type.isSealed() && !NOT_IMPLEMENTED.contains(type.getName());
    }

    private static boolean isVisible(Class<?> type) {
        return isVisible(type.getModifiers())
                && Stream.ofNullable(type.getDeclaringClass()).allMatch(Api::isVisible);
    }

    private static boolean isVisible(int modifiers) {
        return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
    }

    private static boolean overridesObject(Method method) {
        return Set.of("equals(java.lang.Object)", "hashCode()", "toString()")
                .contains(method.getName() + parameters(method));
    }

    private static String parameters(Executable executable) {
        String list = names(executable.getGenericParameterTypes());
        return "(" + (executable.isVarArgs() ? list.replaceFirst("\\[]$", "...") : list) + ")";
    }

    private static String exceptions(Executable executable) {
        return executable.getExceptionTypes().length == 0 ? "" : " throws " + names(executable.getExceptionTypes());
    }

    private static String variables(TypeVariable<?>[] variables) {
        return variables.length == 0
                ? ""
                : Arrays.stream(variables)
                        .map(variable -> variable.getName() + " extends " + names(variable.getBounds()))
                        .collect(Collectors.joining(", ", "<", ">"));
    }

    private static String names(Type[] types) {
        return Arrays.stream(types).map(Type::getTypeName).collect(Collectors.joining(", "));
    }
}
