package io.fairseek.tools.input.json;

import static io.fairseek.tools.input.Wording.quote;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.io.JsonEOFException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import io.fairseek.tools.input.Limits;
import io.fairseek.tools.input.ReadOptions;
import io.fairseek.tools.input.row.Cell;
import io.fairseek.tools.input.row.Heading;
import io.fairseek.tools.input.row.Row;
import io.fairseek.tools.input.row.RowFile;
import io.fairseek.tools.input.source.MalformedException;
import io.fairseek.tools.input.source.Source;
import io.fairseek.tools.input.source.Text;
import java.io.IOException;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntPredicate;

/**
 * JSON Lines, or an array of objects. Each object is a row. A nested object's members get dotted names, and the
 * elements of an array are several values of one column.
 */
public final class JsonFile implements RowFile {
    private static final JsonFactory JSON = JsonFactory.builder()
            .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxNestingDepth(Limits.NESTING + 2) // This class counts from the row, and refuses first.
                    .maxStringLength(Limits.CELL_BYTES)
                    .maxNumberLength(Limits.CELL_BYTES)
                    .maxNameLength(Limits.NAME_CHARACTERS)
                    .build())
            .build();

    private final Text text;
    private final ReadOptions options;
    private final Members members = new Members();
    private boolean array;
    private long objects;

    public JsonFile(Text text, ReadOptions options) {
        this.text = text;
        this.options = options;
    }

    @Override
    public Source source() {
        return text.source();
    }

    @Override
    public List<Heading> headings() {
        return members.headings();
    }

    @Override
    public boolean hasHeader() {
        return false;
    }

    @Override
    public String description() {
        return (array ? "a JSON array in " : "JSON Lines in ") + text.encoding();
    }

    @Override
    public void scan(IntPredicate wanted, Consumer<Row> visitor) {
        try (JsonParser parser = JSON.createParser(text.open())) {
            try {
                visitRows(parser, visitor);
            } catch (JsonProcessingException e) {
                throw source().error(parser.currentLocation().getLineNr(), problem(e));
            } catch (IOException e) {
                throw source().failure(e, parser.currentLocation().getLineNr());
            }
        } catch (IOException e) {
            throw source().failure(e, 0);
        }
    }

    private void visitRows(JsonParser parser, Consumer<Row> visitor) throws IOException {
        Row row = new Row(source(), "line");
        long objectsBefore = objects;
        long rows = 0;
        boolean inArray = false;
        for (JsonToken token; (token = parser.nextToken()) != null; ) {
            if (token == JsonToken.START_OBJECT) {
                readRow(parser, row);
                visitor.accept(row);
                rows++;
            } else if (token == (inArray ? JsonToken.END_ARRAY : JsonToken.START_ARRAY)) {
                inArray = !inArray;
                array = true;
            } else {
                throw new MalformedException(
                        "each row must be a JSON object, but this starts with " + quote(parser.getText()));
            }
        }
        if (rows == 1 && !array && objects - objectsBefore > members.nestedCount() + 1) {
            options.note(source().label() + " is one object, so it is one row; if a list inside it holds the rows,"
                    + " extract that list first, for instance with jq");
        }
    }

    private void readRow(JsonParser parser, Row row) throws IOException {
        row.begin(parser.currentTokenLocation().getLineNr());
        long start = parser.currentLocation().getCharOffset();
        try {
            readObject(parser, members.root(), row, 1);
        } catch (OutOfMemoryError e) {
            if (parser.currentLocation().getCharOffset() - start < Row.LONG_CHARACTERS) {
                throw e;
            }
            throw row.heapExhausted();
        }
    }

    private void readObject(JsonParser parser, Members.Member object, Row row, int depth) throws IOException {
        long identity = ++objects;
        for (String name; (name = parser.nextFieldName()) != null; ) {
            Members.Member member = members.child(object, name);
            if (!member.claim(identity)) {
                throw new MalformedException("an object has the name " + quote(name) + " twice; remove one");
            }
            readValue(parser, parser.nextToken(), member, row, depth);
        }
    }

    private void readValue(JsonParser parser, JsonToken token, Members.Member member, Row row, int depth)
            throws IOException {
        if (token.isStructStart() && depth == Limits.NESTING) {
            throw new MalformedException("objects and arrays are nested deeper than the limit of 1,000 levels");
        }
        switch (token) {
            case START_OBJECT -> readObject(parser, member, row, depth + 1);
            case START_ARRAY -> {
                members.column(member);
                for (JsonToken element; (element = parser.nextToken()) != JsonToken.END_ARRAY; ) {
                    readValue(parser, element, member, row, depth + 1);
                }
            }
            case VALUE_NULL -> members.column(member);
            default -> {
                Cell.Kind kind = token == JsonToken.VALUE_STRING ? Cell.Kind.STRING : Cell.Kind.LITERAL;
                char[] characters = parser.getTextCharacters();
                requireWholeCharacters(row.addText(
                        members.column(member), kind, characters, parser.getTextOffset(), parser.getTextLength()));
            }
        }
    }

    /** An escape can spell half of a surrogate pair, which UTF-8 cannot hold. */
    private static void requireWholeCharacters(Cell cell) throws MalformedException {
        char[] characters = cell.characters();
        for (int i = cell.start(); i < cell.end(); i++) {
            if (Character.isSurrogate(characters[i])
                    && (++i == cell.end() || !Character.isSurrogatePair(characters[i - 1], characters[i]))) {
                throw new MalformedException(
                        "a string holds half of a surrogate pair, which is no character; mend its \\u escape");
            }
        }
    }

    private static String problem(JsonProcessingException failure) {
        String complaint = failure.getOriginalMessage();
        if (failure instanceof StreamConstraintsException) {
            return complaint.startsWith("Name") ? Limits.LONG_NAME : Limits.LONG_CELL;
        }
        if (failure instanceof JsonEOFException || complaint.contains("end-of-input")) {
            return "the JSON ends in the middle of a value; copy or export the file again";
        }
        // What Jackson adds about its own options and its source would only mislead.
        return "this is not valid JSON: "
                + complaint
                        .replaceFirst("(?s)(: enable `| \\(for | \\(not recognized| \\(consider).*", "")
                        .replaceAll("\\p{Cc}", "?");
    }
}
