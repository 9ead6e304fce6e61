package io.fairseek.tools.cli;

import io.fairseek.tools.console.Console;
import io.fairseek.tools.input.ReadOptions;
import io.fairseek.tools.input.ReadOptions.Header;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** How input files are written, for where detection cannot tell. */
final class SpellingOptions {
    @Option(names = "--encoding", paramLabel = "NAME", description = "Such as utf-8, utf-16le or windows-1252.")
    @Nullable
    String encoding;

    @Option(names = "--delimiter", paramLabel = "CHAR", description = "What separates cells, such as ';' or tab.")
    @Nullable
    String delimiter;

    @Option(names = "--decimal-mark", paramLabel = "MARK", description = "point or comma.")
    @Nullable
    String decimalMark;

    @Option(names = "--date-format", paramLabel = "ORDER", description = "dmy, mdy, ymd, or a pattern like dd/MM/yyyy.")
    @Nullable
    String dateFormat;

    @Option(names = "--null", paramLabel = "TEXT", description = "Text that means null in any column. May repeat.")
    List<String> nulls = new ArrayList<>();

    @Option(names = "--skip-lines", paramLabel = "N", description = "The number of lines above the table.")
    @Nullable
    Integer skipLines;

    @Option(names = "--header", description = "The first line is a header.")
    boolean header;

    @Option(names = "--no-header", description = "The first line is data.")
    boolean noHeader;

    @Option(names = "--no-quotes", description = "Quotes are ordinary characters.")
    boolean noQuotes;

    @Option(names = "--no-trim", description = "Keep the blanks around unquoted text.")
    boolean noTrim;

    ReadOptions readOptions(Console console) {
        new Usage().with("--header", header).with("--no-header", noHeader).atMostOne();
        return new ReadOptions(console::note)
                .encoding(encoding)
                .delimiter(delimiter)
                .decimalMark(decimalMark)
                .dateFormat(dateFormat)
                .nulls(nulls)
                .skipLines(skipLines)
                .header(header ? Header.PRESENT : noHeader ? Header.ABSENT : Header.DETECT)
                .quotes(!noQuotes)
                .trim(!noTrim);
    }
}
