package io.fairseek.tools;

import java.io.IOException;
import java.lang.module.ModuleDescriptor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What the three libraries export to everyone, read from their compiled classes. */
final class Exports {
    static final Path ROOT = Path.of("..", "..");

    private static final List<String> LIBRARIES = List.of("store", "index", "query");

    private Exports() {}

    /** Returns the folder of each exported package, by name. */
    static Map<String, Path> packages() throws IOException {
        Map<String, Path> exported = new TreeMap<>();
        for (String library : LIBRARIES) {
            Path classes = ROOT.resolve(library, "target", "classes");
            ModuleDescriptor.read(ByteBuffer.wrap(Files.readAllBytes(classes.resolve("module-info.class"))))
                    .exports()
                    .stream()
                    .filter(export -> !export.isQualified())
                    .forEach(export -> exported.put(
                            export.source(), classes.resolve(export.source().replace('.', '/'))));
        }
        return exported;
    }

    /** Returns a line for each type and member that a program can name, with all about it that a program can rely on. */
    static Set<String> listing() throws IOException, ReflectiveOperationException {
        Set<String> lines = new TreeSet<>();
        for (Map.Entry<String, Path> exported : packages().entrySet()) {
            try (Stream<Path> files = Files.list(exported.getValue())) {
                for (Path file : files.filter(Files::isRegularFile).toList()) {
                    String name = file.getFileName().toString().replace(".class", "");
                    list(Class.forName(exported.getKey() + "." + name), lines);
                }
            }
        }
        return lines;
    }

    private static void list(Class<?> type, Set<String> lines) throws IllegalAccessException {
        for (Class<?> outer = type; outer != null; outer = outer.getEnclosingClass()) {
            if (!isVisible(outer.getModifiers())) {
                return;
            }
        }
        String prefix = type.getName() + ": ";
        lines.add(prefix + brief(type.toGenericString() + obligations(type)));
        Stream.concat(Stream.ofNullable(type.getGenericSuperclass()), Arrays.stream(type.getGenericInterfaces()))
                .filter(parent -> !parent.equals(Object.class))
                .forEach(parent -> lines.add(prefix + "is a " + brief(parent.getTypeName())));
        Stream.<Executable>concat(
                        Arrays.stream(type.getDeclaredConstructors()), Arrays.stream(type.getDeclaredMethods()))
                .filter(Exports::isVisible)
                .forEach(member -> lines.add(prefix + signature(member.toGenericString(), type)));
        for (Field field : type.getDeclaredFields()) {
            if (isVisible(field)) {
                String constant = field.getType().isPrimitive() ? " = " + field.get(null) : "";
                lines.add(prefix + signature(field.toGenericString(), type) + constant);
            }
        }
    }

    /** Names what a subclass, a record pattern or an exhaustive switch must cover, so that adding to it is a change. */
    private static String obligations(Class<?> type) {
        Stream<String> names;
        if (type.isRecord()) {
            names = Arrays.stream(type.getRecordComponents()).map(RecordComponent::getName);
        } else if (type.isEnum()) {
            names = Arrays.stream(type.getEnumConstants()).map(constant -> ((Enum<?>) constant).name());
        } else if (type.isSealed()) {
            names = Arrays.stream(type.getPermittedSubclasses())
                    .map(Type::getTypeName)
                    .sorted();
        } else {
            names = Arrays.stream(type.getDeclaredMethods())
                    .filter(method -> Modifier.isAbstract(method.getModifiers()))
                    .map(Method::getName)
                    .sorted();
        }
        return names.collect(Collectors.joining(", ", " {", "}"));
    }

    private static String signature(String declaration, Class<?> owner) {
        return brief(declaration.replace(owner.getName() + ".", "").replace("synchronized ", ""));
    }

    /** Drops the packages of the JDK's commonest types and of ours, no two of which have one name. */
    private static String brief(String text) {
        return text.replaceAll("\\b(java\\.(lang|util)|io\\.fairseek(\\.[a-z]+)+)\\.(?=[A-Z])", "");
    }

    private static boolean isVisible(Member member) {
        return isVisible(member.getModifiers()) && !member.isSynthetic();
    }

    private static boolean isVisible(int modifiers) {
        return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
    }
}
