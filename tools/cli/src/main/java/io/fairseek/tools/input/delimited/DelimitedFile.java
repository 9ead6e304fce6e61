package io.fairseek.tools.input.delimited;

import static io.fairseek.tools.input.Wording.count;
import static io.fairseek.tools.input.Wording.quote;

import io.fairseek.tools.input.Limits;
import io.fairseek.tools.input.ReadOptions;
import io.fairseek.tools.input.row.Heading;
import io.fairseek.tools.input.row.Row;
import io.fairseek.tools.input.row.RowFile;
import io.fairseek.tools.input.source.Source;
import io.fairseek.tools.input.source.Text;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntPredicate;

/** A file of rows whose cells are separated by one character. */
public final class DelimitedFile implements RowFile {
    private final Text text;
    private final Layout layout;
    private final ReadOptions options;
    private final List<Heading> headings = new ArrayList<>();

    private DelimitedFile(Text text, Layout layout, ReadOptions options) {
        this.text = text;
        this.layout = layout;
        this.options = options;
        try (Reader reader = text.peek()) {
            Records records = records(reader);
            if (records.next()) {
                Row first = records.row();
                readHeadings(first, layout.dialect().facts() ? records.extent() : first.size());
            }
        } catch (IOException e) {
            throw source().failure(e, 0);
        }
    }

    /** Opens CSV, TSV or the like, which has a header unless the options say otherwise. */
    public static DelimitedFile table(Text text, ReadOptions options) {
        return new DelimitedFile(text, new Sniffer(text, options).table(), options);
    }

    /** Opens a relation's file: tuples separated by tabs or blanks, or a table. {@code named} asks for a header. */
    public static DelimitedFile tuples(Text text, ReadOptions options, boolean named) {
        return new DelimitedFile(text, new Sniffer(text, options).tuples(named), options);
    }

    @Override
    public Source source() {
        return text.source();
    }

    @Override
    public List<Heading> headings() {
        return headings;
    }

    @Override
    public char delimiter() {
        return layout.dialect().delimiter();
    }

    @Override
    public String description() {
        return "text in " + text.encoding() + ", separated by "
                + layout.dialect().delimiterName()
                + (layout.header() ? "" : ", no header")
                + (layout.linesAbove() > 0 ? ", below " + count(layout.linesAbove(), "line") : "");
    }

    @Override
    public void scan(IntPredicate wanted, Consumer<Row> visitor) {
        try (Reader reader = text.open()) {
            Records records = records(reader);
            if (!layout.header() || records.next()) {
                RowCheck check = new RowCheck(layout, headings);
                while (records.next()) {
                    check.admit(records.row(), records.extent());
                    visitor.accept(records.row());
                }
                check.report(source(), options);
            }
            if (records.firstTrimmedLine() > 0) {
                options.note(source().place(records.firstTrimmedLine())
                        + ": blanks around unquoted cells were dropped; --no-trim keeps them");
            }
        } catch (IOException e) {
            throw source().failure(e, 0);
        }
    }

    private Records records(Reader reader) {
        return new Records(source(), reader, layout.dialect(), layout.linesAbove(), options.trim());
    }

    private void readHeadings(Row row, int width) {
        Set<String> names = new HashSet<>();
        for (int i = 0; i < width; i++) {
            Heading heading = Heading.of(layout.header() ? row.cell(i).text() : Heading.nameAt(i));
            if (heading.name().isEmpty()) {
                heading = new Heading(Heading.nameAt(i), false, null, 0);
            }
            if (heading.name().length() > Limits.NAME_CHARACTERS) {
                throw row.error(Limits.LONG_NAME);
            }
            if (!names.add(heading.name())) {
                throw row.error("the header names " + quote(heading.name())
                        + " twice; rename one, or pass --no-header if this row is data");
            }
            headings.add(heading);
        }
    }
}
