package io.fairseek.index.write;

import static io.fairseek.index.KeyType.INT64;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.fairseek.index.BuildOptions;
import io.fairseek.index.WriteMode;
import io.fairseek.store.FairseekException;
import io.fairseek.store.StorageException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What only a second JVM can show. It is started with no flags. */
class OtherProcessTest {
    @TempDir
    Path folder;

    @Test
    void theLockDiesWithItsHolderAndTheNextWriterClearsUp() throws IOException, InterruptedException {
        Stores.commitSet(folder, "a", WriteMode.CREATE, 1);
        List<Path> files = Stores.files(folder);
        Process holder = start("hold");
        try {
            assertThat(holder.inputReader().readLine())
                    .as("the first output, so no warning")
                    .isEqualTo("holding");
            assertThatThrownBy(() -> StoreWriter.open(folder)).hasMessageContaining("locked");
        } finally {
            holder.destroyForcibly().waitFor();
        }
        assertThat(Stores.segments(folder)).hasSize(2);
        StoreWriter.open(folder).close();
        assertThat(Stores.files(folder)).isEqualTo(files);
        assertThat(Stores.verifiedContents(folder)).isEqualTo(Map.of("a", Set.of(1L)));
    }

    @Test
    void aRefusedWriterInTheSameProcessDoesNotLoosenTheLock() throws IOException {
        try (StoreWriter _ = StoreWriter.open(folder)) {
            assertThatThrownBy(() -> StoreWriter.open(folder.resolve("."))).isInstanceOf(StorageException.class);
            assertThat(start("hold").inputReader().readLine()).contains("locked");
        }
    }

    @Test
    void askingToSpillWithoutTheFlagsNamesThem() throws IOException {
        assertThat(start("spill").inputReader().readLine())
                .contains("--add-opens=java.base/java.lang.reflect=ALL-UNNAMED", "sun.nio.ch");
    }

    private Process start(String job) throws IOException {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        String classPath = System.getProperty("java.class.path");
        return new ProcessBuilder(java, "-cp", classPath, Child.class.getName(), job, folder.toString())
                .redirectErrorStream(true)
                .start();
    }

    static final class Child {
        private Child() {}

        public static void main(String[] arguments) throws IOException {
            Path store = Path.of(arguments[1]);
            BuildOptions options = BuildOptions.defaults();
            try (StoreWriter writer =
                    StoreWriter.open(store, arguments[0].equals("spill") ? options.spillTo(store) : options)) {
                writer.set("b", INT64, WriteMode.CREATE)
                        .add(LongStream.range(0, 9999).toArray())
                        .finish();
                System.out.println("holding");
                System.in.readAllBytes();
            } catch (FairseekException e) {
                System.out.println(e.getMessage());
            }
        }
    }
}
