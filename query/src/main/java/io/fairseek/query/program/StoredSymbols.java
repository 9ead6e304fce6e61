package io.fairseek.query.program;

import io.fairseek.index.KeyType;
import io.fairseek.index.catalog.Kind;
import io.fairseek.index.catalog.Stored;
import io.fairseek.index.relation.RelationLayer;
import io.fairseek.query.bind.Names;
import io.fairseek.query.syntax.Name;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads the sets, relations and fields of a store as relations with typed columns. */
final class StoredSymbols {
    private StoredSymbols() {}

    static @Nullable Symbol find(Name name, Names names) {
        Stored stored = names.find(name);
        if (stored == null) {
            return null;
        }
        List<KeyType> columns = stored.kind() == Kind.RELATION
                ? RelationLayer.of(stored.layers().getLast()).columns()
                : List.of(stored.keyType());
        return new Symbol(
                stored.name(),
                stored,
                Symbol.WHOLE,
                columns.stream().map(ValueType::of).toList());
    }
}
