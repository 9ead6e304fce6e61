package io.fairseek.index.text;

import io.fairseek.index.scratch.RunReader;
import io.fairseek.index.scratch.RunWriter;

/** Texts in a spilled run, each without the prefix that it shares with the one before. */
final class SpilledTexts extends Texts {
    private final RunReader run;

    SpilledTexts(RunReader run) {
        this.run = run;
    }

    static void write(Texts texts, RunWriter run) {
        LastText last = new LastText();
        long lastNumber = 0;
        while (texts.next()) {
            int shared = last.sharedWith(texts);
            run.write(shared);
            run.write(texts.length());
            run.writeSigned(texts.number() - lastNumber);
            run.write(texts.bytes(), shared, texts.length());
            last.moveTo(texts);
            lastNumber = texts.number();
        }
    }

    @Override
    public boolean next() {
        if (!run.hasMore()) {
            return false;
        }
        int shared = (int) run.read();
        int length = (int) run.read();
        run.read(moveTo(length, number() + run.readSigned()), shared, length);
        return true;
    }
}
