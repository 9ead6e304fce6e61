package io.fairseek.tools.output;

import io.fairseek.query.Rows;
import io.fairseek.tools.console.Output;
import io.fairseek.tools.console.Printable;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One JSON object a line. Numbers keep every digit; NaN and the infinities, which JSON lacks, are strings. */
final class JsonWriter extends RowWriter {
    private final Output out;
    private final List<String> openings = new ArrayList<>();
    private int column;

    /** Numbers any name that repeats an earlier one, since a reader would keep only one of the two members. */
    JsonWriter(Output out, List<String> names) {
        this.out = out;
        Set<String> used = new HashSet<>();
        for (String name : names) {
            String unique = name;
            for (int copy = 2; !used.add(unique); copy++) {
                unique = name + "_" + copy;
            }
            openings.add((openings.isEmpty() ? "{" : ",") + json(unique) + ":");
        }
    }

    /** Spells a value, a list or a map as JSON on one line. */
    static String json(@Nullable Object value) {
        return switch (value) {
            case null -> "null";
            case Double number when !Double.isFinite(number) -> json(number.toString());
            case Number _, Boolean _ -> Rows.spell(value);
            case List<?> values -> enclose("[", values, "]");
            case Map<?, ?> members -> enclose("{", members.entrySet(), "}");
            case Map.Entry<?, ?> member -> json(member.getKey()) + ":" + json(member.getValue());
            default -> '"' + Printable.escape(Rows.spell(value), "\\\"", "") + '"';
        };
    }

    @Override
    void cell(@Nullable Object value) {
        out.text(openings.get(column++)).text(json(value));
    }

    @Override
    void integer(long value) {
        out.text(openings.get(column++)).integer(value);
    }

    @Override
    void endLine() {
        out.line(column == 0 ? "{}" : "}");
        column = 0;
    }

    private static String enclose(String opening, Iterable<?> parts, String closing) {
        List<String> spelt = new ArrayList<>();
        parts.forEach(part -> spelt.add(json(part)));
        return opening + String.join(",", spelt) + closing;
    }
}
