package io.fairseek.tools.cli;

import io.fairseek.index.WriteMode;
import io.fairseek.index.write.StoreWriter;
import io.fairseek.tools.output.Printer;

/** A query in either language, with its options applied. Each call of {@link #print} or {@link #save} runs it afresh. */
interface Question {
    /** What one run did, with a drawing of it as {@code toString} of {@code plan}. */
    record Work(long leafSeeks, long blocks, Object plan) {
        static final Work NONE = new Work(0, 0, "");
    }

    /** Prints the result, and returns its size. At the deadline it prints what it has, and throws. */
    long print(Printer printer);

    /** Stores the result, and returns its size. */
    long save(StoreWriter writer, String name, WriteMode mode);

    /** Returns the work of the latest run, if the options asked for it to be counted. */
    Work work();
}
