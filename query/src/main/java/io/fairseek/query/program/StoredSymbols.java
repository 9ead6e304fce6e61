package io.fairseek.query.program;

import io.fairseek.index.catalog.Kind;
import io.fairseek.index.catalog.Stored;
import io.fairseek.index.relation.RelationLayer;
import io.fairseek.index.table.TableField;
import io.fairseek.query.bind.Names;
import io.fairseek.query.bind.Sets;
import io.fairseek.query.bind.Tables;
import io.fairseek.query.plan.Plan;
import io.fairseek.query.syntax.Name;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads the sets, relations, tables and fields of a store as relations with typed columns. */
final class StoredSymbols {
    private final Names names;
    private final Tables tables;

    StoredSymbols(Names names) {
        this.names = names;
        this.tables = new Tables(names);
    }

    @Nullable
    Symbol find(Name name) {
        Stored stored = names.find(name);
        if (stored == null) {
            return field(name);
        }
        if (stored.kind() == Kind.RELATION) {
            List<RelationLayer> layers = RelationLayer.of(stored.layers()).reversed();
            List<ValueType> types =
                    layers.getFirst().columns().stream().map(ValueType::of).toList();
            return new Symbol(stored.name(), new Backing.OfRelation(layers), types);
        }
        Plan keys = stored.kind() == Kind.SET
                ? Sets.plan(stored)
                : tables.named(name).keys();
        return new Symbol(stored.name(), new Backing.OfKeys(keys), List.of(ValueType.of(stored.keyType())));
    }

    private @Nullable Symbol field(Name name) {
        Tables.Found found = tables.find(name, null);
        if (found == null) {
            int point = name.text().indexOf('.');
            if (point >= 0 && tables.tableBefore(name, point) != null) {
                throw tables.unknown(name, null);
            }
            return null;
        }
        Stored table = found.table().stored();
        TableField field = found.field();
        if (field == null) {
            throw name.place().error("the keys of a table are the atom " + table.name() + "(key)");
        }
        ValueType values = new ValueType(field.field().type(), field.field().scale());
        return new Symbol(
                table.name() + "." + field.field().name(),
                new Backing.OfField(field),
                List.of(ValueType.of(table.keyType()), values));
    }
}
