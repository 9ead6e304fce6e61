package io.fairseek.index.text;

import io.fairseek.index.sort.Merge;
import java.util.List;

/** Several cursors over texts, read as one. Each text keeps its number. */
final class MergedTexts extends Texts {
    private final Merge<Texts> merge;

    MergedTexts(List<? extends Texts> inputs) {
        this.merge = new Merge<>(inputs);
    }

    @Override
    public boolean next() {
        if (!merge.next()) {
            return false;
        }
        Texts input = merge.current();
        System.arraycopy(input.bytes(), 0, moveTo(input.length(), input.number()), 0, input.length());
        return true;
    }
}
