package io.fairseek.tools.cli;

import io.fairseek.index.WriteMode;
import io.fairseek.index.write.StoreWriter;
import io.fairseek.query.Query;
import io.fairseek.query.Rows;
import io.fairseek.query.StoppedException;
import io.fairseek.query.Store;
import io.fairseek.tools.output.Heading;
import io.fairseek.tools.output.KeyPrinter;
import io.fairseek.tools.output.Printer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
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

    @Mixin
    ColumnOptions columns = new ColumnOptions();

    @Option(names = "--table", paramLabel = "NAME", description = "The table, where the store has several.")
    @Nullable
    String table;

    @Option(names = "--from", paramLabel = "KEY", description = "Start at this key.")
    @Nullable
    String from;

    /**
     * Reads the plainest arguments, {@code STORE FILTER} and perhaps {@code --count} or {@code --exists}, and returns
     * null for any others. Picocli reads them to the same effect, but takes as long to start as the whole JVM, twice over.
     */
    static @Nullable QueryCommand ofPlain(List<String> arguments) {
        QueryCommand command = new QueryCommand();
        List<String> rest = new ArrayList<>(arguments);
        command.count = rest.remove("--count");
        command.exists = rest.remove("--exists");
        if (rest.size() != 2
                || rest.getFirst().startsWith("-")
                || rest.getLast().startsWith("-")) {
            return null;
        }
        command.folder = Path.of(rest.getFirst());
        command.text = rest.getLast();
        return command;
    }

    @Override
    void checkUsage() {
        notKeys()
                .with("--count", count && !columns.hasAggregates())
                .with("--format " + output.format, output.isRoaring())
                .atMostOne();
        notKeys().with("--save", save != null).atMostOne();
    }

    /** Returns the options that each ask for something other than keys. An aggregate includes the count. */
    private Usage notKeys() {
        return new Usage()
                .with("--exists", exists)
                .with("--select", !columns.select.isEmpty())
                .with(columns.groupBy.isEmpty() ? "an aggregate" : "--group-by", columns.isGrouped());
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

        FilterQuestion(Query query) {
            this.query = countsWork() ? query.observe(run -> observe(run.leafSeeks(), run.blocks(), run)) : query;
        }

        @Override
        public long print(Printer printer) {
            if (exists) {
                return printer.printTruth(query.exists());
            }
            if (columns.isGrouped()) {
                int groupFields = columns.groupFields().size();
                Rows groups = columns.groups(query).using(space.buildOptions()).rows();
                return printer.print(groups, groupFields == 0 ? Heading.NO_COUNTS : groupFields);
            }
            if (!columns.select.isEmpty()) {
                return printer.print(query.select(NameList.of("--select", columns.select)), Heading.NO_COUNTS);
            }
            return count ? printCount(printer) : KeyPrinter.print(query, printer);
        }

        @Override
        public long save(StoreWriter writer, String name, WriteMode mode) {
            return query.saveAs(writer, name, mode);
        }

        private long printCount(Printer printer) {
            try {
                return printer.printCount(query.count());
            } catch (StoppedException stop) {
                printer.printCount(stop.keysBefore());
                throw stop;
            }
        }
    }
}
