package io.fairseek.query.program;

import io.fairseek.index.relation.RelationLayer;
import io.fairseek.index.table.TableField;
import io.fairseek.query.plan.Plan;
import java.util.List;

/** Where in a store the tuples of an atom are. */
public sealed interface Backing {
    /** A set, or the keys of a table. */
    record OfKeys(Plan plan) implements Backing {}

    /** A relation, with its newest layer first. */
    record OfRelation(List<RelationLayer> layers) implements Backing {}

    /** A field of a table, as pairs of a key and a value. */
    record OfField(TableField field) implements Backing {}
}
