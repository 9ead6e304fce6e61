package io.fairseek.tools.input.row;

import io.fairseek.index.FieldType;
import java.text.Normalizer;
import org.jspecify.annotations.Nullable;

/**
 * What a file says about one of its columns.
 *
 * @param named false if the file has a header and this column's place in it is empty
 * @param type the type that the format declares, which matters when there is no value to go by
 */
public record Heading(String name, boolean named, @Nullable FieldType type, int scale) {
    /** Drops from the name what nobody could see or type: padding, stray marks and decomposed accents. A
     * column named _key gets another name, since in a filter that always means the key. */
    public Heading {
        name = Normalizer.normalize(
                name.replace('\u00a0', ' ').replace("\ufeff", "").strip(), Normalizer.Form.NFC);
        name = name.equalsIgnoreCase("_key") ? name + "_2" : name;
    }

    public static Heading of(String name) {
        return new Heading(name, true, null, 0);
    }

    /** Returns the name of a column that has none. {@code index} counts from 0. */
    public static String nameAt(int index) {
        return "column" + (index + 1);
    }
}
