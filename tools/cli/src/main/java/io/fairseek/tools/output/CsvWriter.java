package io.fairseek.tools.output;

import io.fairseek.tools.console.Output;
import io.fairseek.tools.console.Printable;
import io.fairseek.tools.input.Wording;
import java.util.List;
import java.util.function.Consumer;

/** Comma-separated rows for spreadsheets. The empty string is quoted, which tells it from null. */
final class CsvWriter extends DelimitedWriter {
    private static final String FORMULA_STARTS = "=+-@＝＋－＠";

    /** Some locales split at semicolons, and a formula could start after one. */
    private static final String NEED_QUOTES = ",;\"\t\r\n";

    private final boolean raw;
    private final boolean terminal;
    private final Consumer<String> notes;
    private long guarded;

    /** Unless it is {@code raw}, keeps text from being read as a formula, and tells {@code notes} when it did. */
    CsvWriter(Output out, List<String> header, boolean raw, Consumer<String> notes) {
        super(out, ',', header);
        this.raw = raw;
        this.terminal = out.isTerminal();
        this.notes = notes;
    }

    @Override
    String encode(String text) {
        String cell = terminal ? Printable.lines(text) : text;
        if (!raw && isFormula(cell)) {
            guarded++;
            cell = "'" + cell;
        }
        return needsQuotes(cell) ? '"' + cell.replace("\"", "\"\"") + '"' : cell;
    }

    @Override
    void finish() {
        super.finish();
        if (guarded > 0) {
            notes.accept("put an apostrophe before " + Wording.count(guarded, "cell")
                    + " that a spreadsheet would read as a formula; --raw leaves text as it is");
        }
    }

    private static boolean isFormula(String text) {
        String visible = text.stripLeading();
        return text.startsWith("\t")
                || text.startsWith("\r")
                || (!visible.isEmpty() && FORMULA_STARTS.indexOf(visible.charAt(0)) >= 0);
    }

    private static boolean needsQuotes(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (NEED_QUOTES.indexOf(text.charAt(i)) >= 0) {
                return true;
            }
        }
        return text.isEmpty() || text.strip().length() < text.length();
    }
}
