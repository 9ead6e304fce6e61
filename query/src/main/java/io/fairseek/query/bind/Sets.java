package io.fairseek.query.bind;

import io.fairseek.index.catalog.Kind;
import io.fairseek.index.catalog.Layer;
import io.fairseek.index.catalog.Stored;
import io.fairseek.index.relation.RelationLayer;
import io.fairseek.index.set.SetLayer;
import io.fairseek.query.plan.Plan;
import io.fairseek.query.plan.Plans;
import io.fairseek.store.kernel.BitOperation;
import java.util.ArrayList;
import java.util.List;

/** Plans a stored set: its layers, each taking away what it deleted and adding what it added. */
public final class Sets {
    private Sets() {}

    /** Says whether {@code stored} is a set, or a relation of one column, which serves as one. */
    static boolean isSet(Stored stored) {
        return stored.kind() == Kind.SET
                || (stored.kind() == Kind.RELATION
                        && RelationLayer.of(stored.layers())
                                        .getFirst()
                                        .columns()
                                        .size()
                                == 1);
    }

    public static Plan plan(Stored set) {
        if (set.kind() == Kind.RELATION) {
            return Plans.or(RelationLayer.of(set.layers()).stream()
                    .map(layer -> layer.trie(List.of(0)))
                    .map(trie -> Plans.column(set.name(), trie.pages(), trie.column(trie.root(), 0)))
                    .toList());
        }
        List<Plan> columns = new ArrayList<>();
        List<BitOperation> operations = new ArrayList<>();
        for (Layer stored : set.layers()) {
            SetLayer layer = SetLayer.of(stored);
            if (layer.deleted() != 0 && !columns.isEmpty()) {
                columns.add(Plans.column("deleted from " + set.name(), layer.pages(), layer.deleted()));
                operations.add(BitOperation.AND_NOT);
            }
            if (layer.added() != 0 || columns.isEmpty()) {
                String label = columns.isEmpty() ? set.name() : "added to " + set.name();
                columns.add(Plans.column(label, layer.pages(), layer.added()));
                operations.add(BitOperation.OR);
            }
        }
        return Plans.sequence(columns, operations);
    }
}
