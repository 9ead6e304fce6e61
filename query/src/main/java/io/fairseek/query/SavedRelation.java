package io.fairseek.query;

import io.fairseek.index.Duplicates;
import io.fairseek.index.Field;
import io.fairseek.index.KeyType;
import io.fairseek.index.RelationSchema;
import io.fairseek.index.WeightType;
import io.fairseek.index.WriteMode;
import io.fairseek.index.write.RelationBuilder;
import io.fairseek.index.write.StoreWriter;
import io.fairseek.store.InvalidInputException;
import java.util.List;

/** Streams the result of rules into a relation. */
final class SavedRelation {
    private SavedRelation() {}

    static long write(RulesRun run, StoreWriter writer, String name, WriteMode mode) {
        Tuple.Shape shape = run.shape();
        List<KeyType> types =
                shape.columns().stream().map(SavedRelation::keyType).toList();
        RelationSchema schema = RelationSchema.of(types).weighted(shape.weights(), Duplicates.REFUSE);
        RelationBuilder relation = writer.relation(name, schema, mode);
        try {
            run.forEach(tuple -> add(tuple, schema, relation));
            return relation.finish();
        } finally {
            relation.discard();
        }
    }

    private static void add(Tuple tuple, RelationSchema schema, RelationBuilder relation) {
        for (int column = 0; column < schema.columns().size(); column++) {
            if (schema.columns().get(column) == KeyType.TEXT) {
                relation.key(tuple.getText(column));
            } else {
                relation.key(tuple.getLong(column));
            }
        }
        if (schema.weights() == WeightType.INT) {
            relation.weight(tuple.longWeight());
        } else if (schema.weights() == WeightType.FLOAT) {
            relation.weight(tuple.doubleWeight());
        }
    }

    private static KeyType keyType(Field column) {
        return switch (column.type()) {
            case INT -> KeyType.INT64;
            case UINT -> KeyType.UINT64;
            case TEXT -> KeyType.TEXT;
            default ->
                throw new InvalidInputException("a relation holds integers and text, and the column " + column.name()
                        + " is " + column.type() + ". Leave it out of the head");
        };
    }
}
