package io.fairseek.tools.input.delimited;

import static io.fairseek.tools.input.Wording.count;
import static io.fairseek.tools.input.Wording.quote;

import io.fairseek.tools.input.ReadOptions;
import io.fairseek.tools.input.ReadOptions.Header;
import io.fairseek.tools.input.delimited.Dialect.Quoting;
import io.fairseek.tools.input.source.Source;
import io.fairseek.tools.input.source.Text;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Works out the layout of a delimited file from its start. Types play no part in this but to find the header. */
final class Sniffer {
    private static final int SAMPLE_CHARACTERS = 1 << 18;

    /** Where two read a file equally well, the one that is rarer inside text wins. */
    private static final String DELIMITERS = "\t;,|";

    private static final Pattern SEPARATOR_LINE = Pattern.compile("\"?sep=(.)\"?[,;\t]*\\R", Pattern.CASE_INSENSITIVE);
    private static final Pattern OTHER_MARKUP = Pattern.compile("(?i)\\s*(```|<\\?xml|<!doctype|<html)");

    /** Two cells or more with commas or semicolons between them, and no other blanks outside quotes. */
    private static final Pattern COMMA_SEPARATED = Pattern.compile("[^ ,;]+ *[,;] *[^ ,;]+( *[,;].*)?");

    private final Source source;
    private final ReadOptions options;
    private final String start;

    Sniffer(Text text, ReadOptions options) {
        this.source = text.source();
        this.options = options;
        String read = text.start(SAMPLE_CHARACTERS);
        int lastLineEnd = Math.max(read.lastIndexOf('\n'), read.lastIndexOf('\r'));
        boolean whole = read.length() < SAMPLE_CHARACTERS;
        this.start = whole || lastLineEnd < 0 ? read : read.substring(0, lastLineEnd + 1);
        Matcher markup = OTHER_MARKUP.matcher(start);
        if (markup.lookingAt()) {
            throw source.error(
                    0, "it starts with " + quote(markup.group(1)) + ", which is markup; save the table alone, as CSV");
        }
    }

    /** Returns the layout of a table, in which a first row of values is an error. */
    Layout table() {
        return table(false, false);
    }

    /** Returns the layout of a relation's file. {@code named} says that its columns are picked by name. */
    Layout tuples(boolean named) {
        return isCommaSeparated() ? table(true, start.startsWith("#") && !named) : facts(named);
    }

    private Layout table(boolean headerOptional, boolean comments) {
        Matcher separatorLine = SEPARATOR_LINE.matcher(start);
        boolean announced = separatorLine.lookingAt();
        int linesAbove = Objects.requireNonNullElse(options.skipLines(), announced ? 1 : 0);
        String delimiters = options.delimiter() != null
                ? options.delimiter().toString()
                : announced ? separatorLine.group(1).replace('"', ',') : DELIMITERS;
        Sample sample = bestSample(delimiters, linesAbove, comments);
        if (sample.lines().isEmpty()) {
            return new Layout(sample.dialect(), linesAbove, options.header() != Header.ABSENT, false);
        }
        int first = titles(sample);
        if (first > 0) {
            linesAbove = (int) sample.lines().get(first).number() - 1;
            options.note(source.label() + ": skipped " + count(linesAbove, "line") + " above the header, from "
                    + quote(sample.lines().getFirst().cells().getFirst()) + "; --skip-lines sets how many");
        }
        noteHiddenColumns(sample, first);
        boolean header = hasHeader(sample, first, headerOptional);
        return new Layout(sample.dialect(), linesAbove, header, sample.endsInDelimiters(first));
    }

    /** Tells whether a file that is given as a relation is a table of comma- or semicolon-separated values. */
    private boolean isCommaSeparated() {
        return options.delimiter() != null
                || source.extension().equals("csv")
                || SEPARATOR_LINE.matcher(start).lookingAt()
                || (!hasTabs()
                        && !factLines().isEmpty()
                        && COMMA_SEPARATED
                                .matcher(factLines()
                                        .getFirst()
                                        .replaceAll("\"[^\"]*\"", "x")
                                        .strip())
                                .matches());
    }

    private Layout facts(boolean named) {
        int linesAbove = Objects.requireNonNullElse(options.skipLines(), 0);
        Sample sample = sample(new Dialect(hasTabs() ? '\t' : ' ', Quoting.STRICT, true), linesAbove);
        boolean header = options.header() == Header.PRESENT || (options.header() == Header.DETECT && named);
        if (!header && options.header() == Header.DETECT && !sample.lines().isEmpty() && sample.isHeader(0)) {
            header = source.extension().equals("tsv");
            Sample.Line first = sample.lines().getFirst();
            options.note(source.place(first.number()) + ": " + quote(String.join(" ", first.cells()))
                    + (header
                            ? " was read as a header; --no-header makes it a tuple"
                            : " was read as a tuple; --header makes it a header"));
        }
        return new Layout(sample.dialect(), linesAbove, header, true);
    }

    private boolean hasTabs() {
        return factLines().stream().anyMatch(line -> line.strip().indexOf('\t') >= 0)
                || (source.extension().equals("tsv") && start.indexOf('\t') >= 0);
    }

    private List<String> factLines() {
        return start.lines()
                .skip(Objects.requireNonNullElse(options.skipLines(), 0))
                .filter(line -> !line.isBlank() && !line.startsWith("#"))
                .toList();
    }

    private Sample bestSample(String delimiters, int linesAbove, boolean comments) {
        char usual = delimiters.length() == 1
                ? delimiters.charAt(0)
                : source.extension().equals("tsv") ? '\t' : ',';
        List<Sample> samples = delimiters
                .chars()
                .filter(delimiter -> delimiter == usual || start.indexOf(delimiter) >= 0)
                .mapToObj(delimiter -> sample(new Dialect((char) delimiter, Quoting.STRICT, comments), linesAbove))
                .toList();
        return samples.stream()
                .max(Comparator.comparingLong((Sample sample) -> sample.agreement(titles(sample)))
                        .thenComparing(sample -> sample.agreement(titles(sample)) == 0
                                && sample.dialect().delimiter() == usual)
                        .thenComparing(sample -> sample.lines().isEmpty()
                                ? 0
                                : sample.lines().get(titles(sample)).extent()))
                .orElseThrow();
    }

    /** Reads the start with the strictest quoting that fits it. */
    private Sample sample(Dialect strict, int linesAbove) {
        if (!options.quotes()) {
            return Sample.read(source, start, strict.with(Quoting.NONE), linesAbove);
        }
        Sample sample = Sample.read(source, start, strict, linesAbove);
        boolean paddedQuotes = Pattern.compile("(?m)(^|" + Pattern.quote("" + strict.delimiter()) + ") +\"")
                .matcher(start)
                .find();
        if (strict.delimiter() != ' ' && (sample.broken() || paddedQuotes)) {
            Sample padded = Sample.read(source, start, strict.with(Quoting.PADDED), linesAbove);
            if (isBetter(padded, sample)) {
                return padded;
            }
        }
        return sample;
    }

    /** The slower parser is worth it only if it finds other cells. */
    private static boolean isBetter(Sample padded, Sample strict) {
        return !strict.lines().containsAll(padded.lines());
    }

    /** A title above rows without a header, for one, makes a table look like one column. */
    private void noteHiddenColumns(Sample sample, int first) {
        List<Sample.Line> rows =
                sample.lines().subList(first + 1, sample.lines().size());
        if (options.delimiter() != null
                || rows.isEmpty()
                || sample.lines().get(first).cells().size() > 1) {
            return;
        }
        for (String delimiter : List.of("\t", ";", "|")) {
            if (rows.stream().allMatch(row -> row.cells().getFirst().contains(delimiter))) {
                options.note(source.label() + " was read as one column, though its rows hold " + quote(delimiter)
                        + "; if that separates columns, see --delimiter, --skip-lines and --no-header");
            }
        }
    }

    private int titles(Sample sample) {
        return options.skipLines() != null || options.header() == Header.ABSENT ? 0 : sample.titles();
    }

    private boolean hasHeader(Sample sample, int first, boolean headerOptional) {
        if (options.header() != Header.DETECT) {
            return options.header() == Header.PRESENT;
        }
        Sample.Line line = sample.lines().get(first);
        String spelled = quote(String.join("" + sample.dialect().delimiter(), line.cells()));
        if (!sample.isData(first)) {
            if (line.typed().cardinality() == line.filled() || (headerOptional && !sample.isHeader(first))) {
                options.note(source.place(line.number()) + ": " + spelled
                        + " was read as the header; --no-header makes it data");
            }
            return true;
        }
        String problem = spelled + " looks like data";
        if (!headerOptional) {
            throw source.error(
                    line.number(),
                    problem + ", not a header; pass --no-header if it is data, or --header if it names the columns");
        }
        options.note(source.place(line.number()) + ": " + problem + " and was read so; --header makes it a header");
        return false;
    }
}
