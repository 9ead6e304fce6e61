package io.fairseek.tools.cli;

import io.fairseek.store.InvalidInputException;
import io.fairseek.tools.console.Console;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** The command as a whole: it picks the subcommand, runs it, and turns a failure into a message and a status. */
@Command(
        name = "fairseek",
        customSynopsis = "fairseek COMMAND [ARGUMENTS]",
        description = "Builds indexes of sets, tables and relations in a folder, and queries them.",
        optionListHeading = "%n",
        commandListHeading = "%nCommands, each with its own --help:%n",
        footer = {
            "  fairseek demo",
            "  fairseek build shop users.csv --key id",
            "  fairseek build shop --sets buyers.txt",
            "  fairseek query shop \"country = 'DE' AND buyers\" --count"
        })
public final class Fairseek extends Subcommand {
    private record Choice(String name, Supplier<Subcommand> maker) {}

    private static final List<Choice> CHOICES = List.of(
            new Choice("build", () -> new BuildCommand()),
            new Choice("query", () -> new QueryCommand()),
            new Choice("rules", () -> new RulesCommand()),
            new Choice("shell", () -> new ShellCommand()),
            new Choice("info", () -> new InfoCommand()),
            new Choice("verify", () -> new VerifyCommand()),
            new Choice("delete", () -> new DeleteCommand()),
            new Choice("drop", () -> new DropCommand()),
            new Choice("compact", () -> new CompactCommand()),
            new Choice("demo", () -> new DemoCommand()),
            new Choice("completion", () -> new CompletionCommand()));

    @Option(
            names = {"-V", "--version"},
            description = "Show the version.")
    boolean version;

    private Fairseek() {}

    /** Runs one command line, and returns its exit status. It throws nothing. */
    public static int run(List<String> arguments, Console console) {
        try {
            try {
                return dispatch(commandFirst(arguments), console).status;
            } finally {
                console.out().flush();
            }
        } catch (RuntimeException | Error failure) {
            return Exit.report(failure, console, arguments.contains("--debug")).status;
        }
    }

    /** Returns the model of the whole command, with every subcommand and option. */
    public static CommandLine model() {
        CommandLine whole = new CommandLine(new Fairseek());
        CHOICES.forEach(choice -> whole.addSubcommand(choice.maker.get()));
        return whole;
    }

    @Override
    Exit run(Console console) {
        if (!version) {
            console.report(model().getUsageMessage(Ansi.OFF).stripTrailing());
            return Exit.BAD_INPUT;
        }
        String number = Fairseek.class.getPackage().getImplementationVersion();
        console.out().line("fairseek " + Objects.requireNonNullElse(number, "(not packaged)"));
        return Exit.DONE;
    }

    /** Rewrites {@code help query} and {@code --debug query} so that the subcommand comes first. */
    private static List<String> commandFirst(List<String> arguments) {
        if (arguments.isEmpty() || !List.of("help", "--help", "-h", "--debug").contains(arguments.getFirst())) {
            return arguments;
        }
        List<String> moved = new ArrayList<>(arguments.subList(1, arguments.size()));
        moved.add(Math.min(1, moved.size()), arguments.getFirst().equals("--debug") ? "--debug" : "--help");
        return moved;
    }

    /** Models only the chosen subcommand, since modelling takes longer than most queries. */
    private static Exit dispatch(List<String> arguments, Console console) {
        requireDecoded(arguments);
        if (!arguments.isEmpty() && arguments.getFirst().equals("query")) {
            QueryCommand plain = QueryCommand.ofPlain(arguments.subList(1, arguments.size()));
            if (plain != null) {
                return plain.run(console);
            }
        }
        for (Choice choice : CHOICES) {
            if (!arguments.isEmpty() && choice.name.equals(arguments.getFirst())) {
                CommandLine line = new CommandLine(choice.maker.get()).setCommandName("fairseek " + choice.name);
                return execute(line, arguments.subList(1, arguments.size()), console);
            }
        }
        if (!arguments.isEmpty() && !arguments.getFirst().startsWith("-")) {
            throw new InvalidInputException("there is no command named " + arguments.getFirst() + ". The commands are "
                    + CHOICES.stream().map(Choice::name).collect(Collectors.joining(", ")));
        }
        return execute(model(), arguments, console);
    }

    private static Exit execute(CommandLine line, List<String> arguments, Console console) {
        try {
            line.setExpandAtFiles(false)
                    .setCaseInsensitiveEnumValuesAllowed(true)
                    .parseArgs(arguments.toArray(new String[0]));
        } catch (ParameterException mistake) {
            throw badUsage(mistake);
        }
        if (line.isUsageHelpRequested()) {
            console.out().text(line.setSeparator(" ").getUsageMessage(console.hasColour() ? Ansi.ON : Ansi.OFF));
            return Exit.DONE;
        }
        return line.<Subcommand>getCommand().run(console);
    }

    private static InvalidInputException badUsage(ParameterException mistake) {
        StringWriter message = new StringWriter().append(mistake.getMessage()).append('\n');
        if (mistake instanceof UnmatchedArgumentException extra
                && !extra.isUnknownOption()
                && mistake.getCommandLine().getCommand() instanceof TextCommand) {
            message.append("Put quotes around the query, so that it is one argument\n");
        }
        if (mistake instanceof UnmatchedArgumentException extra
                && extra.getUnmatched().stream().anyMatch(word -> word.matches("(?s)-[0-9.].* .*"))) {
            message.append("Put -- before a query that starts with a minus sign\n");
        }
        UnmatchedArgumentException.printSuggestions(mistake, new PrintWriter(message));
        message.append("See ").append(mistake.getCommandLine().getCommandName()).append(" --help");
        return new InvalidInputException(message.toString(), mistake);
    }

    /** The JVM replaces what its locale cannot decode, and a query would then quietly match nothing. */
    private static void requireDecoded(List<String> arguments) {
        for (String argument : arguments) {
            if (argument.indexOf(0xfffd) >= 0 && !"UTF-8".equals(System.getProperty("sun.jnu.encoding"))) {
                throw new InvalidInputException("this locale cannot spell " + argument + ". Set LC_ALL=C.UTF-8");
            }
        }
    }
}
