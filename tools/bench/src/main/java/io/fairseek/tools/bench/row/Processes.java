package io.fairseek.tools.bench.row;

import java.io.IOException;
import java.io.InputStream;
import java.lang.management.ManagementFactory;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Starts other programs, and other JVMs like this one. */
public final class Processes {
    /** The {@code java} command of the JDK that is running. */
    public static final String JAVA =
            Path.of(System.getProperty("java.home"), "bin", "java").toString();

    private Processes() {}

    /** Returns a command that runs {@code main} with this JVM's class path and flags, but not its size of heap. */
    public static ProcessBuilder java(List<String> flags, Class<?> main, List<String> arguments) {
        List<String> command = new ArrayList<>(List.of(JAVA, "-cp", System.getProperty("java.class.path")));
        ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
                .filter(flag -> !flag.startsWith("-Xm"))
                .forEach(command::add);
        command.addAll(flags);
        command.add(main.getName());
        command.addAll(arguments);
        return new ProcessBuilder(command);
    }

    /** Runs {@code command} on this JDK, and returns what it printed. A failure is an exception. */
    public static String output(ProcessBuilder command) throws IOException, InterruptedException {
        command.environment().put("JAVA_HOME", System.getProperty("java.home"));
        Process process = command.redirectError(ProcessBuilder.Redirect.INHERIT).start();
        try (InputStream printed = process.getInputStream()) {
            String output = new String(printed.readAllBytes(), StandardCharsets.UTF_8);
            if (process.waitFor() != 0) {
                throw new IOException(command.command().getFirst() + " ended with status " + process.exitValue());
            }
            return output.strip();
        }
    }

    /** Returns the folder or the jar that {@code type} came from. */
    public static Path classPathOf(Class<?> type) {
        return Path.of(URI.create(
                type.getProtectionDomain().getCodeSource().getLocation().toString()));
    }
}
