package io.fairseek.query.program;

import io.fairseek.index.relation.RelationLayer;
import io.fairseek.index.table.TableField;
import io.fairseek.query.plan.Plan;
import java.util.List;

/** Where in a store the tuples of an atom are. */
public sealed interface Source {
    /** A set, or the keys of a table. */
    record OfKeys(Plan plan) implements Source {}

    /** A relation, with its newest layer first. */
    record OfRelation(List<RelationLayer> layers) implements Source {}

    /** A field of a table, as pairs of a key and a value. */
    record OfField(TableField field) implements Source {}
}
