package io.fairseek.query;

import io.fairseek.index.catalog.Stored;
import io.fairseek.index.commit.Snapshot;
import io.fairseek.index.relation.RelationLayer;
import io.fairseek.index.table.TableLayer;
import io.fairseek.query.bind.Names;
import io.fairseek.query.bind.Spelling;
import io.fairseek.query.syntax.Name;
import io.fairseek.store.InvalidInputException;
import java.util.List;

/** Describes what a commit holds. */
final class Descriptions {
    private Descriptions() {}

    static Description of(Stored stored) {
        return switch (stored.kind()) {
            case SET -> new Description.OfSet(stored.name(), stored.keyType(), stored.bytes());
            case TABLE ->
                new Description.OfTable(
                        stored.name(), TableLayer.of(stored.layers().getLast()).schema(), stored.bytes());
            case RELATION -> {
                RelationLayer layer = RelationLayer.of(stored.layers().getLast());
                yield new Description.OfRelation(
                        stored.name(),
                        List.copyOf(layer.columns()),
                        layer.weights(),
                        layer.tries().keySet().stream().map(List::copyOf).toList(),
                        stored.bytes());
            }
        };
    }

    /** Looks a name up as a query would. */
    static Stored require(Snapshot snapshot, String name) {
        Names names = new Names(snapshot);
        Stored stored = names.find(Name.of(name));
        if (stored == null) {
            throw new InvalidInputException(
                    snapshot.folder() + " has nothing named " + name + Spelling.suggestion(name, names));
        }
        return stored;
    }
}
