package io.fairseek.tools.shell;

import static org.assertj.core.api.Assertions.assertThat;

import io.fairseek.index.Field;
import io.fairseek.index.FieldType;
import io.fairseek.index.KeyType;
import io.fairseek.index.TableSchema;
import io.fairseek.index.WriteMode;
import io.fairseek.index.write.StoreWriter;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CompletionsTest {
    @Test
    void namesFieldsKeywordsAndOptionsAreOfferedAsAQueryNeedsThem(@TempDir Path folder) {
        try (StoreWriter writer = StoreWriter.open(folder)) {
            writer.set("all buyers", KeyType.INT64, WriteMode.CREATE).add(1).finish();
            writer.table("users", TableSchema.numbered(new Field("age", FieldType.INT)), WriteMode.CREATE)
                    .finish();
            writer.commit();
        }
        Completions completions = new Completions(folder, List.of("--count", "--limit"));

        assertThat(completions.startingWith("a"))
                .contains("\"all buyers\"", "age", "AND")
                .doesNotContain("users");
        assertThat(completions.startingWith("users.")).containsExactly("users.age");
        assertThat(completions.startingWith("--c")).containsExactly("--count");
    }
}
