package io.fairseek.store.kernel;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;

/**
 * Lets the JVM survive a vector load from a mapping whose file was cut short.
 *
 * <p>HotSpot turns a fault into an {@link InternalError} only in compiled code that it has marked as making unsafe
 * accesses, and otherwise dies. A vector load does not earn that mark. A read through a {@link VarHandle} does, even
 * though the compiler then removes it as unused. That covers loads that are inlined into the kernels, as they are once
 * warm. Until then a kernel may call the vector module's own compiled methods, which nothing here can mark.
 */
final class Faults {
    private static final VarHandle ELEMENT = MethodHandles.arrayElementVarHandle(int[].class);
    private static final int[] ANYTHING = {0};

    private Faults() {}

    /** Must stand right before each vector load from a mapping, so that it is compiled wherever the load is. */
    static void expect() {
        int _ = (int) ELEMENT.get(ANYTHING, 0);
    }
}
