package io.fairseek.query;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatNullPointerException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.fairseek.index.Field;
import io.fairseek.index.FieldType;
import io.fairseek.index.KeyType;
import io.fairseek.index.TableSchema;
import io.fairseek.index.WriteMode;
import io.fairseek.index.write.StoreWriter;
import io.fairseek.index.write.TableBuilder;
import java.nio.file.Path;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A mistake in the calling code is refused at the call that makes it, and changes nothing. */
class MisuseTest {
    @TempDir
    Path folder;

    @Test
    void aWriterTakesNoNullAndInventsNoKey() {
        SetStores.put(folder, "s", KeyType.INT64, WriteMode.CREATE, 1);
        try (StoreWriter writer = StoreWriter.open(folder)) {
            assertThatNullPointerException().isThrownBy(() -> writer.set("s", KeyType.INT64, null));
            assertThatIllegalArgumentException().isThrownBy(() -> new Field("n", FieldType.INT, 2));
            TableBuilder table = writer.table("t", TableSchema.keyed(KeyType.INT64), WriteMode.CREATE);
            assertThatThrownBy(table::row).hasMessageContaining("bring their keys");
            writer.commit();
        }
        try (Store store = Store.open(folder)) {
            assertThat(store.find("t")).isEmpty();
        }
    }

    @Test
    void aSettingIsCheckedWhenItIsMade() {
        Query query = Query.of(Cursors.of(1));
        assertThatIllegalArgumentException().isThrownBy(() -> query.timeout(Duration.ofSeconds(-1)));
        assertThatIllegalArgumentException().isThrownBy(() -> query.parallel(Runnable::run, 0));
        assertThatNullPointerException().isThrownBy(() -> query.parallel(null, 2));
        assertThatNullPointerException().isThrownBy(() -> query.cancelWhen(null));
    }
}
