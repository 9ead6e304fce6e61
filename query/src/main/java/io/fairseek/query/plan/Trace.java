package io.fairseek.query.plan;

import io.fairseek.store.block.BlockSeek;
import java.util.ArrayList;
import java.util.List;

/** Opens plans and remembers their cursors, whose counters explain the run afterwards. For one thread at a time. */
public final class Trace extends Opener {
    /** A node of the plan with the cursor that was opened for it. */
    public record Node(Plan plan, BlockSeek cursor, List<Node> inputs) {}

    private List<Node> siblings = new ArrayList<>();

    @Override
    public BlockSeek open(Plan plan) {
        List<Node> parents = siblings;
        siblings = new ArrayList<>();
        BlockSeek cursor = plan.open(this);
        parents.add(new Node(plan, cursor, siblings));
        siblings = parents;
        return cursor;
    }

    /** Returns one tree for each time that a plan was opened. */
    public List<Node> roots() {
        return siblings;
    }
}
