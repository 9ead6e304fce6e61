package io.fairseek.query.bind;

import io.fairseek.index.Field;
import io.fairseek.index.catalog.Stored;
import io.fairseek.index.table.Table;
import io.fairseek.index.table.TableField;
import io.fairseek.index.table.TableLayer;
import io.fairseek.query.field.LayerConditions;
import io.fairseek.query.field.LayerConditions.Planned;
import io.fairseek.query.plan.Plan;
import io.fairseek.query.plan.Plans;
import io.fairseek.query.syntax.Condition;
import io.fairseek.query.syntax.Name;
import io.fairseek.query.value.Codes;
import io.fairseek.store.kernel.BitOperation;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A table that a query mentions: the names of its fields, and plans that reach through all its layers. */
public final class OpenTable {
    private final Stored stored;
    private final Table table;
    private final List<String> fieldNames = new ArrayList<>();

    OpenTable(Stored stored) {
        this.stored = stored;
        this.table = Table.of(stored.layers());
        for (Field field : table.schema().fields()) {
            fieldNames.add(field.name());
        }
    }

    public Stored stored() {
        return stored;
    }

    List<String> fieldNames() {
        return fieldNames;
    }

    /** Returns the field with {@code name}, in any letter case if that is unambiguous, or null. */
    @Nullable
    TableField field(Name name) {
        String match = Spelling.match(name, fieldNames);
        return match == null ? null : table.field(fieldNames.indexOf(match));
    }

    public Plan keys() {
        List<Plan> keys = new ArrayList<>();
        for (TableLayer layer : table.layers()) {
            keys.add(
                    layer.keys() == 0
                            ? Plan.NONE
                            : Plans.column("keys of " + stored.name(), layer.pages(), layer.keys()));
        }
        return layered(keys);
    }

    /** Plans the keys for which {@code condition} on one of this table's fields has {@code truth}. */
    Planned test(TableField field, Condition condition, boolean truth) {
        boolean asksForNull = condition instanceof Condition.IsNull;
        if (field.parts().isEmpty()) {
            Codes.check(condition, field.field());
        }
        List<Plan> plans = new ArrayList<>(Collections.nCopies(table.layers().size(), Plan.NONE));
        boolean counted = plans.size() == 1 && !asksForNull;
        for (TableField.Part part : field.parts()) {
            Planned planned = asksForNull
                    ? new Planned(LayerConditions.present(field.field(), part.values()), false)
                    : LayerConditions.plan(field.field(), part.values(), condition, truth);
            plans.set(part.level(), planned.plan());
            counted &= planned.counted();
        }
        Plan plan = layered(plans);
        return new Planned(asksForNull && truth ? Plans.except(keys(), plan) : plan, counted);
    }

    /** Combines a plan for each layer. Each takes away what it deleted, and adds what its own plan finds. */
    private Plan layered(List<Plan> plans) {
        List<Plan> operands = new ArrayList<>();
        List<BitOperation> operations = new ArrayList<>();
        for (int i = 0; i < plans.size(); i++) {
            TableLayer layer = table.layers().get(i);
            if (layer.deleted() != 0 && !operands.isEmpty()) {
                operands.add(Plans.column("deleted from " + stored.name(), layer.pages(), layer.deleted()));
                operations.add(BitOperation.AND_NOT);
            }
            if (plans.get(i).estimate() > 0) {
                operands.add(plans.get(i));
                operations.add(BitOperation.OR);
            }
        }
        if (operands.size() <= 1) {
            return operands.isEmpty() ? Plan.NONE : operands.getFirst();
        }
        return Plans.sequence(operands, operations);
    }
}
