package io.fairseek.query.plan;

import io.fairseek.store.block.BlockSeek;
import java.util.List;

/** Turns plans into cursors. A subclass sees every node of the tree as it is opened. */
public class Opener {
    public static final Opener PLAIN = new Opener();

    protected Opener() {}

    public BlockSeek open(Plan plan) {
        // Most nodes are columns, and testing for one is cheaper than a call that could go to any kind of plan.
        if (plan instanceof Plan.Column column) {
            return column.open(this);
        }
        return plan instanceof Plan.And and && and.startsWithColumnsApart() ? Plan.NONE.open(this) : plan.open(this);
    }

    final BlockSeek[] openAll(List<Plan> plans) {
        BlockSeek[] cursors = new BlockSeek[plans.size()];
        for (int i = 0; i < cursors.length; i++) {
            cursors[i] = open(plans.get(i));
        }
        return cursors;
    }
}
