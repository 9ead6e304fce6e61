package io.fairseek.index.commit;

import io.fairseek.index.catalog.Kind;
import io.fairseek.index.catalog.LayerFormat;
import io.fairseek.index.relation.RelationFormat;
import io.fairseek.index.set.SetFormat;
import io.fairseek.index.table.build.TableFormat;

/** The one place that knows the format of every kind. */
final class Formats {
    private Formats() {}

    static LayerFormat of(Kind kind) {
        return switch (kind) {
            case SET -> new SetFormat();
            case RELATION -> new RelationFormat();
            case TABLE -> new TableFormat();
        };
    }
}
