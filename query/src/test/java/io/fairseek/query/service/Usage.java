package io.fairseek.query.service;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/**
 * What this process holds, as Linux reports it.
 *
 * @param mappings of files in one folder, removed ones included
 * @param handles on files in that folder
 * @param heap the bytes in use after a full collection
 */
record Usage(long mappings, long handles, long heap) {
    private static final Path PROCESS = Path.of("/proc/self");

    static Usage of(Path folder) throws IOException {
        String prefix = folder.toRealPath().toString();
        long heap = liveHeap();
        try (Stream<String> mappings = Files.lines(PROCESS.resolve("maps"));
                Stream<Path> handles = Files.list(PROCESS.resolve("fd"))) {
            return new Usage(
                    mappings.filter(line -> line.contains(prefix)).count(),
                    handles.filter(handle -> leadsInto(handle, prefix)).count(),
                    heap);
        }
    }

    static long liveHeap() {
        ManagementFactory.getMemoryMXBean().gc();
        return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
    }

    private static boolean leadsInto(Path handle, String prefix) {
        try {
            return Files.readSymbolicLink(handle).startsWith(prefix);
        } catch (IOException closedMeanwhile) {
            return false;
        }
    }
}
