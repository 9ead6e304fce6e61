package io.fairseek.tools.output;

import io.fairseek.tools.console.Output;
import io.fairseek.tools.console.Printable;
import java.util.List;

/** Tab-separated rows for other programs: one line a row, whatever its text holds. */
final class TsvWriter extends DelimitedWriter {
    TsvWriter(Output out, List<String> header) {
        super(out, '\t', header);
    }

    @Override
    String encode(String text) {
        return Printable.escape(text, "\\", "");
    }
}
