package io.fairseek.tools.cli;

import io.fairseek.index.WriteMode;
import io.fairseek.index.write.StoreWriter;
import io.fairseek.query.Query;
import io.fairseek.query.StoppedException;
import io.fairseek.query.Store;
import io.fairseek.tools.output.KeyPrinter;
import io.fairseek.tools.output.Printer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "query",
        description = {
            "List, count or group the keys that match a filter.",
            "A filter joins sets and conditions with NOT, AND, OR, XOR and EXCEPT. Conditions are as in SQL: =, <>, <,"
                    + " IN, BETWEEN, LIKE and IS NULL. any('glob'), all('glob') and atleast(k, 'glob') combine many sets."
                    + " Text goes in 'single quotes' and odd names in \"double quotes\"."
        },
        footer = {
            "  fairseek query shop 'buyers EXCEPT churned' --count",
            "  fairseek query shop \"atleast(2, 'visited_*')\" --format roaring --output loyal.bin",
            "  fairseek query shop \"country = 'DE' AND age BETWEEN 25 AND 34\" --select key,city",
            "  fairseek query shop buyers --group-by country --sum spent --limit 5"
        })
final class QueryCommand extends AskCommand {
    @Option(names = "--exists", description = "Print whether any key matches.")
    boolean exists;

    @Option(names = "--table", paramLabel = "NAME", description = "The table, where the store has several.")
    @Nullable String table;

    @Option(names = "--from", paramLabel = "KEY", description = "Start at this key.")
    @Nullable String from;

    @Override
    void checkUsage() {
        new Usage()
                .with("--count", count)
                .with("--exists", exists)
                .with("--format " + output.format, output.isRoaring())
                .atMostOne();
        new Usage().with("--exists", exists).with("--save", save != null).atMostOne();
    }

    @Override
    Question prepare(Store store, String filter) {
        Query query = store.query(filter).limit(limit).parallel(NEW_THREADS, threads);
        query = table == null ? query : query.table(table);
        query = from == null ? query : query.from(from);
        return new FilterQuestion(timeout == null ? query : query.timeout(timeout));
    }

    private final class FilterQuestion implements Question {
        private final Query query;
        private Work work = Work.NONE;

        FilterQuestion(Query query) {
            this.query = countsWork() ? query.observe(run -> work = new Work(run.leafSeeks(), run.blocks(), run)) : query;
        }

        @Override
        public long print(Printer printer) {
            if (exists) {
                boolean found = query.exists();
                printer.out().line(Boolean.toString(found));
                return found ? 1 : 0;
            }
            return count ? printCount(printer) : KeyPrinter.print(query, printer);
        }

        @Override
        public long save(StoreWriter writer, String name, WriteMode mode) {
            return query.saveAs(writer, name, mode);
        }

        @Override
        public Work work() {
            return work;
        }

        private long printCount(Printer printer) {
            try {
                long keys = query.count();
                printer.out().line(Long.toString(keys));
                return keys;
            } catch (StoppedException stop) {
                printer.out().line(Long.toString(stop.keysBefore()));
                throw stop;
            }
        }
    }
}
