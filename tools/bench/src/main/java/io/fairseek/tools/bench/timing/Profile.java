package io.fairseek.tools.bench.timing;

import io.fairseek.tools.bench.row.Candidate;
import io.fairseek.tools.bench.row.Work;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import jdk.jfr.Recording;
import jdk.jfr.consumer.RecordedEvent;
import jdk.jfr.consumer.RecordingFile;

/** Records warm work with Flight Recorder, and lists where its time went. */
public final class Profile {
    private static final String SAMPLE = "jdk.ExecutionSample";
    private static final Duration LENGTH = Duration.ofSeconds(3);
    private static final int METHODS_SHOWN = 20;

    private Profile() {}

    /** Gives each of {@code works} the same time, keeps the recording in {@code file}, and returns the hottest methods. */
    public static String of(List<Work> works, Path file) throws Exception {
        try (Recording recording = new Recording()) {
            recording.enable(SAMPLE).withPeriod(Duration.ofMillis(1));
            recording
                    .enable("jdk.ObjectAllocationSample")
                    .with("throttle", "300/s")
                    .withStackTrace();
            recording.start();
            for (Work work : works) {
                new Entrant(new Candidate("", work)).practise(LENGTH.toNanos() / works.size());
            }
            recording.dump(file);
        }
        List<List<String>> stacks = RecordingFile.readAllEvents(file).stream()
                .filter(event -> event.getEventType().getName().equals(SAMPLE) && event.getStackTrace() != null)
                .map(Profile::ownMethods)
                .filter(stack -> !stack.isEmpty())
                .toList();
        return hottest(
                        "Time in each method and the JDK code it calls",
                        stacks,
                        stack -> stack.stream().limit(1))
                + hottest(
                        "Time in each method and all below it",
                        stacks,
                        stack -> stack.stream().distinct())
                + "The recording is " + file + "\n";
    }

    /** Returns the frames of a sample that are in Fairseek's libraries, innermost first. */
    private static List<String> ownMethods(RecordedEvent sample) {
        return sample.getStackTrace().getFrames().stream()
                .map(frame -> frame.getMethod().getType().getName() + "."
                        + frame.getMethod().getName())
                .filter(method -> method.startsWith("io.fairseek.") && !method.contains("$$Lambda"))
                .filter(method -> !method.startsWith("io.fairseek.tools.bench."))
                .map(method -> method.substring("io.fairseek.".length()))
                .toList();
    }

    private static String hottest(
            String title, List<List<String>> stacks, Function<List<String>, Stream<String>> charged) {
        Map<String, Long> samples = stacks.stream()
                .flatMap(charged)
                .collect(Collectors.groupingBy(method -> method, Collectors.counting()));
        return samples.entrySet().stream()
                .sorted(Map.Entry.<String, Long>comparingByValue().reversed())
                .limit(METHODS_SHOWN)
                .map(hot -> String.format(
                        Locale.ROOT, "%6.1f%%  %s%n", 100.0 * hot.getValue() / stacks.size(), hot.getKey()))
                .collect(Collectors.joining("", title + ":\n", "\n"));
    }
}
