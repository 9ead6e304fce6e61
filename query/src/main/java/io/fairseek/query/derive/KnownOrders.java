package io.fairseek.query.derive;

import io.fairseek.index.WeightType;
import io.fairseek.query.program.Clause;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The orders of variables that have been planned for one program, which later runs take over. Safe to share. */
public final class KnownOrders {
    /** One of the joins of a clause: that in which the atom at {@code changed}, if any, reads only what is new. */
    private record Variant(int changed, WeightType weights) {}

    private final IdentityHashMap<Clause, Map<Variant, List<Integer>>> orders = new IdentityHashMap<>();

    synchronized @Nullable List<Integer> find(Clause clause, int changed, WeightType weights) {
        return orders.getOrDefault(clause, Map.of()).get(new Variant(changed, weights));
    }

    synchronized void keep(Clause clause, int changed, WeightType weights, List<Integer> order) {
        orders.computeIfAbsent(clause, _ -> new HashMap<>()).put(new Variant(changed, weights), order);
    }
}
