package io.fairseek.tools.cli;

import io.fairseek.query.Description;
import io.fairseek.query.Filter;
import io.fairseek.query.Query;
import io.fairseek.store.InvalidInputException;
import io.fairseek.tools.console.Console;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "delete",
        description = "Remove the keys that match a filter from a table or a set, and print how many.",
        footer = {
            "  fairseek delete shop \"plan = 'trial' AND churned\" --table users",
            "  fairseek delete shop 'key < 1000' --set buyers"
        })
final class DeleteCommand extends TextCommand {
    @Option(
            names = "--table",
            paramLabel = "NAME",
            description = "The table to remove keys from. With --set, the table that the filter's fields are in.")
    @Nullable
    String table;

    @Option(names = "--set", paramLabel = "NAME", description = "The set to remove keys from.")
    @Nullable
    String set;

    @Mixin
    SpaceOptions space = new SpaceOptions();

    @Override
    Exit run(Console console) {
        String target = set != null ? set : table;
        if (target == null) {
            throw new InvalidInputException("say what to delete from: --table NAME or --set NAME");
        }
        Filter filter = Filter.parse(readQuery(console));
        long removed = change(space.buildOptions(), (store, writer) -> {
            Description from = store.describe(target);
            if (!(set != null ? from instanceof Description.OfSet : from instanceof Description.OfTable)) {
                throw new InvalidInputException(
                        target + " is not a " + (set != null ? "set" : "table") + ". See fairseek info " + folder);
            }
            Query doomed = store.query(filter);
            return (table == null ? doomed : doomed.table(table)).deleteFrom(writer, from.name());
        });
        console.out().line(Long.toString(removed));
        return Exit.DONE;
    }
}
