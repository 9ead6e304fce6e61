package io.fairseek.index;

import io.fairseek.store.InvalidInputException;
import java.util.ArrayList;
import java.util.List;

/** Checks the access to the JDK that Chronicle needs, without loading any of its classes. */
final class SpillFlags {
    private static final List<String> OPENED = List.of("java.lang.reflect");
    private static final List<String> EXPORTED = List.of("sun.nio.ch", "jdk.internal.ref");

    private SpillFlags() {}

    /** Throws an error that names the missing flags, if there are any. */
    static void require() {
        Module base = Object.class.getModule();
        Module chronicle = ModuleLayer.boot()
                .findModule("chronicle.core")
                .orElse(ClassLoader.getSystemClassLoader().getUnnamedModule());
        String target = chronicle.isNamed() ? chronicle.getName() : "ALL-UNNAMED";
        List<String> missing = new ArrayList<>();
        for (String name : OPENED) {
            if (!base.isOpen(name, chronicle)) {
                missing.add("--add-opens=java.base/" + name + "=" + target);
            }
        }
        for (String name : EXPORTED) {
            if (!base.isExported(name, chronicle)) {
                missing.add("--add-exports=java.base/" + name + "=" + target);
            }
        }
        if (!missing.isEmpty()) {
            throw new InvalidInputException("spilling needs these JVM flags: " + String.join(" ", missing));
        }
    }
}
