package io.fairseek.query.program;

import io.fairseek.index.Field;
import io.fairseek.index.FieldType;
import io.fairseek.index.KeyType;
import io.fairseek.query.syntax.Literal;
import java.math.BigDecimal;

/** What the keys of a column stand for. Columns join only if their types are equal. */
public record ValueType(FieldType kind, int scale) {
    static final ValueType INT = new ValueType(FieldType.INT, 0);
    static final ValueType UINT = new ValueType(FieldType.UINT, 0);
    static final ValueType FLOAT = new ValueType(FieldType.FLOAT, 0);
    static final ValueType TEXT = new ValueType(FieldType.TEXT, 0);

    static ValueType of(KeyType type) {
        return switch (type) {
            case INT64 -> INT;
            case UINT64 -> UINT;
            case TEXT -> TEXT;
        };
    }

    /** Returns the type of a value that meets no stored column. */
    static ValueType of(Literal literal) {
        return switch (literal) {
            case Literal.Text _ -> TEXT;
            case Literal.Truth _ -> new ValueType(FieldType.BOOL, 0);
            case Literal.Exact number
            when number.value().stripTrailingZeros().scale() <= 0 ->
                number.value().compareTo(BigDecimal.valueOf(Long.MAX_VALUE)) > 0 ? UINT : INT;
            case Literal.Exact _, Literal.NotFinite _ -> FLOAT;
        };
    }

    boolean isText() {
        return kind == FieldType.TEXT;
    }

    Field named(String name) {
        return new Field(name, kind, scale);
    }

    @Override
    public String toString() {
        return switch (kind) {
            case INT -> "int64";
            case UINT -> "uint64";
            case DECIMAL -> "decimal with " + scale + " places";
            default -> kind.toString();
        };
    }
}
