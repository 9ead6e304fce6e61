package io.fairseek.tools.service;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.fairseek.index.KeyType;
import io.fairseek.index.WriteMode;
import io.fairseek.index.write.StoreWriter;
import io.fairseek.query.Store;
import io.fairseek.tools.cli.Main;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Runs the command in a process of its own with too little heap or disk for what it is given. */
@DisabledOnOs(OS.WINDOWS)
class ScarcityTest {
    private static final String HEAP = "-Xmx128m";
    private static final int MEBIBYTE = 1 << 20;

    private record Outcome(int status, String output) {}

    @TempDir
    Path folder;

    private List<Path> filesBefore;

    @BeforeEach
    void buildStore() throws IOException {
        try (StoreWriter writer = StoreWriter.open(folder.resolve("s"))) {
            writer.set("a", KeyType.INT64, WriteMode.CREATE).add(7).finish();
            writer.commit();
        }
        filesBefore = storeFiles();
    }

    @AfterEach
    void theOldCommitIsIntactAndAlone() throws IOException {
        assertThat(storeFiles()).isEqualTo(filesBefore);
        try (Store store = Store.open(folder.resolve("s"))) {
            store.verify();
            assertThat(store.query("a").toArray()).containsExactly(7);
        }
    }

    /** The file is its start and then its filler over and over: more than the whole heap, once it is unpacked. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            cell.csv.gz     | a,b\\n1,   | x  | build s FILE                        | 16 MiB
            quoted.zip      | a,b\\n1,"  | x  | build s FILE                        | 16 MiB
            cell.jsonl.gz   | {"a":"     | x  | build s FILE                        | 16 MiB
            columns.csv.gz  | a,         | b, | build s FILE                        | 10,000
            deep.jsonl.gz   | {"a":      | [  | build s FILE                        | 1,000
            key.txt.gz      | a          | x  | build s --sets FILE --key-type text | 16 MiB
            long.txt.gz     | a          | ` OR a` | query s -f FILE                | 16 MiB
            """)
    void aLimitRefusesWhatWouldFillTheHeap(String name, String start, String filler, String command, String limit)
            throws Exception {
        writeBomb(folder.resolve(name), start.replace("\\n", "\n"), filler);
        assertRefused(run("unlimited", command.replace("FILE", name)), 2, limit);
    }

    @Test
    void aRelationOfTooManyColumnsIsRefused() throws Exception {
        Files.writeString(folder.resolve("wide.txt"), "1 ".repeat(9000));
        assertRefused(run("unlimited", "build s --relation r wide.txt"), 2, "32");
    }

    @ParameterizedTest
    @CsvSource({"query,'',(", "rules,'p(x) :- ',("})
    void nestingIsRefusedBeforeItFillsTheHeapOrTheStack(String command, String start, String filler) throws Exception {
        Files.writeString(folder.resolve("deep.txt"), start + filler.repeat(15 * MEBIBYTE));
        assertRefused(run("unlimited", command + " s -f deep.txt"), 2, "1,000");
    }

    /** A limit on the size of files makes writes fail as a full disk does, and needs no privilege. */
    @ParameterizedTest
    @CsvSource({"--sets keys.txt,.segment", "--sets keys.txt --memory 1m,temporary file"})
    void aFullDiskIsASystemFailureWithItsCause(String arguments, String place) throws Exception {
        Files.write(
                folder.resolve("keys.txt"),
                new Random(1).longs(150_000).mapToObj(Long::toString).toList());
        Outcome outcome = run("512", "build s " + arguments);
        assertRefused(outcome, 1, "File too large");
        assertThat(outcome.output).contains(place);
    }

    private static void assertRefused(Outcome outcome, int status, String cause) {
        assertThat(outcome.output).contains("error: ", cause).doesNotContain("\tat ", "unexpectedly");
        assertThat(outcome.status).as(outcome.output).isEqualTo(status);
    }

    private static void writeBomb(Path file, String start, String filler) throws IOException {
        byte[] block = filler.repeat(MEBIBYTE / filler.length()).getBytes(UTF_8);
        if (file.toString().endsWith(".zip")) {
            try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
                zip.setLevel(1);
                zip.putNextEntry(new ZipEntry("t.csv"));
                zip.write(start.getBytes(UTF_8));
                for (int i = 0; i < 160; i++) {
                    zip.write(block);
                }
            }
            return;
        }
        // Gzip members may follow one another, so a gibibyte costs the packing of one block.
        byte[] member = gzip(block);
        try (OutputStream out = Files.newOutputStream(file)) {
            out.write(gzip(start.getBytes(UTF_8)));
            for (int i = 0; i < 1024; i++) {
                out.write(member);
            }
        }
    }

    private static byte[] gzip(byte[] content) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(packed)) {
            out.write(content);
        }
        return packed.toByteArray();
    }

    private Outcome run(String fileBlocks, String arguments) throws IOException, InterruptedException {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        List<String> command = new ArrayList<>(List.of("sh", "-c", "ulimit -f $0 && exec \"$@\"", fileBlocks, java));
        command.addAll(ManagementFactory.getRuntimeMXBean().getInputArguments());
        command.removeIf(flag -> flag.startsWith("--add-modules"));
        command.addAll(List.of(HEAP, "-XX:+UseSerialGC", "-XX:TieredStopAtLevel=1"));
        command.addAll(List.of("-cp", System.getProperty("java.class.path"), Main.class.getName()));
        command.addAll(List.of(arguments.split(" ")));
        ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
        builder.environment().put("LC_ALL", "C");
        Process process = builder.redirectErrorStream(true).start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        return new Outcome(process.waitFor(), output);
    }

    private List<Path> storeFiles() throws IOException {
        try (Stream<Path> files = Files.list(folder.resolve("s"))) {
            return files.sorted().toList();
        }
    }
}
