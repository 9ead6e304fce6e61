package io.fairseek.tools;

import static org.assertj.core.api.Assertions.assertThat;

import io.fairseek.tools.cli.Fairseek;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/**
 * Holds the promise that programs keep working. Each line of {@code testdata/promises} must stay true for good, and
 * whatever is exported must be listed there, so that nothing is promised by accident.
 */
class PromisesTest {
    private static final Path PROMISES = Exports.ROOT.resolve("testdata", "promises");

    @Test
    void theExportedApiIsAsPromised() throws IOException, ReflectiveOperationException {
        compare("api.txt", Exports.listing());
    }

    @Test
    void theCommandsAndTheirOptionsAreAsPromised() throws IOException {
        Set<String> lines = new TreeSet<>();
        list(Fairseek.model().getCommandSpec(), lines);
        compare("command.txt", lines);
    }

    private static void list(CommandSpec command, Set<String> lines) {
        String name = command.qualifiedName();
        lines.add(name);
        command.positionalParameters()
                .forEach(parameter -> lines.add(name + " argument " + parameter.index() + shape(parameter)));
        for (OptionSpec option : command.options()) {
            for (String spelling : option.names()) {
                lines.add(name + " " + spelling + shape(option));
                Stream.of(option.auxiliaryTypes())
                        .filter(Class::isEnum)
                        .flatMap(type -> Stream.of(type.getEnumConstants()))
                        .forEach(choice -> lines.add(
                                name + " " + spelling + " " + choice.toString().toLowerCase(Locale.ROOT)));
            }
        }
        command.subcommands().values().forEach(subcommand -> list(subcommand.getCommandSpec(), lines));
    }

    private static String shape(ArgSpec argument) {
        return ": takes " + argument.arity() + (argument.required() ? ", required" : "")
                + (argument.isMultiValue() ? ", repeatable" : "");
    }

    private static void compare(String listing, Set<String> present) throws IOException {
        List<String> promised = Files.readAllLines(PROMISES.resolve(listing));
        assertThat(promised.stream().filter(line -> !present.contains(line)))
                .as("promises of %s that are broken", listing)
                .isEmpty();
        List<String> unlisted =
                present.stream().filter(line -> !promised.contains(line)).toList();
        Path additions = Files.write(Path.of("target", "new-" + listing), unlisted);
        assertThat(unlisted)
                .as("Hide these, or promise them for good by adding %s to %s", additions, listing)
                .isEmpty();
    }
}
