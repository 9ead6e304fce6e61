package io.fairseek.tools.cli;

import io.fairseek.index.WriteMode;
import io.fairseek.index.write.StoreWriter;
import io.fairseek.tools.output.Printer;

/** A query in either language, with its options applied. Each call of {@link #print} or {@link #save} runs it afresh. */
interface Question {
    /** Prints the result, and returns its size. At the deadline it prints what it has, and throws. */
    long print(Printer printer);

    /** Stores the result, and returns its size. */
    long save(StoreWriter writer, String name, WriteMode mode);
}
