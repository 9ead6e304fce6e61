package io.fairseek.tools.cli;

import io.fairseek.index.BuildOptions;
import io.fairseek.store.InvalidInputException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The memory and the temporary space of a command that sorts. */
final class SpaceOptions {
    @Option(
            names = "--memory",
            paramLabel = "SIZE",
            converter = Amounts.Size.class,
            description = "Memory to use before spilling to disk, such as 512m.")
    @Nullable
    Long memory;

    @Option(names = "--tmp", paramLabel = "DIR", description = "The folder for spill files.")
    @Nullable
    Path temporary;

    Path temporaryFolder() {
        if (temporary != null && !Files.isDirectory(temporary)) {
            throw new InvalidInputException("--tmp " + temporary + " is not a folder. Create it, or name another");
        }
        return temporary != null ? temporary : Path.of(System.getProperty("java.io.tmpdir"));
    }

    /** Always allows spilling, which costs nothing until it happens. */
    BuildOptions buildOptions() {
        Jvm.silenceUnsafeWarning();
        BuildOptions options = BuildOptions.defaults().spillTo(temporaryFolder());
        return memory == null ? options : options.memory(memory);
    }
}
