package io.fairseek.tools.cli;

import java.io.File;
import java.lang.reflect.Field;
import java.nio.file.Path;

/** Adjusts the running JVM, where a flag would cost every start a warning or could not go in the jar's manifest. */
final class Jvm {
    /**
     * Vector code is many times slower than plain loops until it is compiled, which takes some tenths of a second. It
     * repays that only over about this many bytes.
     */
    private static final long BYTES_WORTH_VECTORS = 1L << 30;

    private Jvm() {}

    /**
     * Loads the vector module if {@code passes} over the whole store would repay it. This must come before the store is
     * opened, when the kernels are chosen.
     */
    static void loadVectorsFor(Path store, long passes) {
        long bytes = 0;
        File[] files = store.toFile().listFiles();
        for (int i = 0; files != null && i < files.length; i++) {
            bytes += files[i].length();
        }
        if (bytes >= BYTES_WORTH_VECTORS / passes) {
            try {
                Class.forName("jdk.internal.module.Modules")
                        .getMethod("loadModule", String.class)
                        .invoke(null, "jdk.incubator.vector");
            } catch (ReflectiveOperationException _) {
                // The plain kernels give the same answers.
            }
        }
    }

    /** Marks the warning about {@code sun.misc.Unsafe}, which spilling and some Parquet codecs use, as given. */
    static void silenceUnsafeWarning() {
        try {
            Field warned = Class.forName("sun.misc.Unsafe").getDeclaredField("memoryAccessWarned");
            warned.setAccessible(true);
            warned.setBoolean(null, true);
        } catch (ReflectiveOperationException | RuntimeException _) {
            // On a JDK that keeps it elsewhere, the launcher's flag still does the same.
        }
    }
}
