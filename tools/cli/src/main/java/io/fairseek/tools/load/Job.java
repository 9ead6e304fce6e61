package io.fairseek.tools.load;

import io.fairseek.index.NameExistsException;
import io.fairseek.index.WriteMode;
import io.fairseek.index.write.StoreWriter;
import io.fairseek.query.Description;
import io.fairseek.query.Store;
import io.fairseek.tools.console.Progress;
import io.fairseek.tools.input.ReadOptions;
import io.fairseek.tools.input.source.Sources;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One build: what it reads and where it writes.
 *
 * @param before the store as the writer found it, or null if this build creates it
 */
public record Job(
        Sources sources,
        ReadOptions readOptions,
        @Nullable Store before,
        StoreWriter writer,
        WriteMode mode,
        Progress progress) {

    /** Returns what this build adds to, if anything. A name in the way is refused here, before any input is read. */
    <T extends Description> Optional<T> extended(String name, Class<T> kind) {
        Optional<Description> existing =
                before == null || mode == WriteMode.REPLACE ? Optional.empty() : before.find(name);
        if (existing.isPresent() && mode == WriteMode.CREATE) {
            throw new NameExistsException("the store already has the name " + name);
        }
        if (existing.isEmpty() && before != null && (mode == WriteMode.APPEND || mode == WriteMode.UPSERT)) {
            readOptions.note("the store had nothing named " + name + " to add to, so it is new");
        }
        return existing.filter(kind::isInstance).map(kind::cast);
    }
}
