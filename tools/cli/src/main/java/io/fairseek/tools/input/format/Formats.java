package io.fairseek.tools.input.format;

import io.fairseek.tools.input.ReadOptions;
import io.fairseek.tools.input.delimited.DelimitedFile;
import io.fairseek.tools.input.json.JsonFile;
import io.fairseek.tools.input.parquet.ParquetFile;
import io.fairseek.tools.input.row.RowFile;
import io.fairseek.tools.input.source.Source;
import io.fairseek.tools.input.source.Text;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;

/** Opens a file in the format that its content shows. The extension only decides what the content leaves open. */
public final class Formats {
    private static final Set<String> JSON_EXTENSIONS = Set.of("json", "jsonl", "ndjson");
    private static final Pattern JSON_START = Pattern.compile("\\s*(\\[\\s*)?(\\{\\s*[\"}]|]\\s*$)");

    private Formats() {}

    public static RowFile openTable(Source source, ReadOptions options) {
        return open(source, options, text -> DelimitedFile.table(text, options));
    }

    /** {@code named} says that columns are picked by name, so that the file must have a header. */
    public static RowFile openRelation(Source source, ReadOptions options, boolean named) {
        return open(source, options, text -> DelimitedFile.tuples(text, options, named));
    }

    private static RowFile open(Source source, ReadOptions options, Function<Text, RowFile> delimited) {
        // After the magic word comes the tag of a Thrift field, which tells it from a column named PAR1.
        if (source.startsWith("PAR1\u0015") || source.extension().equals("parquet")) {
            return new ParquetFile(source, options);
        }
        Text text = new Text(source, options);
        boolean json = JSON_EXTENSIONS.contains(source.extension())
                || JSON_START.matcher(text.start(256)).lookingAt();
        return json && options.delimiter() == null ? new JsonFile(text, options) : delimited.apply(text);
    }
}
