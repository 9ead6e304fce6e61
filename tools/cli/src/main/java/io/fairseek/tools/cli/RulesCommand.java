package io.fairseek.tools.cli;

import io.fairseek.index.WriteMode;
import io.fairseek.index.write.StoreWriter;
import io.fairseek.query.Rules;
import io.fairseek.query.Semirings;
import io.fairseek.query.Store;
import io.fairseek.tools.output.Printer;
import io.fairseek.tools.output.TuplePrinter;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

@Command(
        name = "rules",
        description = {
            "Join relations, sets and fields with Datalog rules.",
            "A body has atoms, !negated atoms, comparisons, constants, _ and (this ; that). A table's field is the atom"
                    + " table.field(key, value). Rules may be recursive. The result is the distinct tuples of the last"
                    + " rule's head, in no promised order."
        },
        footer = {
            "  fairseek rules graph 't(a,b,c) :- edge(a,b), edge(b,c), edge(a,c), a < b, b < c.' --count",
            "  fairseek rules graph 'reach(30). reach(y) :- reach(x), edge(x,y).' --save reachable",
            "  fairseek rules roads \"d('Bern'). d(y) :- d(x), road(x,y).\" --semiring min-plus"
        })
final class RulesCommand extends AskCommand {
    @Option(
            names = "--semiring",
            paramLabel = "NAME",
            converter = SemiringName.class,
            description = "Weigh the tuples by count, sum-product, min-plus or max-min.")
    Semirings semiring = Semirings.BOOLEAN;

    @Option(names = "--variable-order", paramLabel = "VARS", description = "Bind these variables first, as a,b,c.")
    List<String> variableOrder = new ArrayList<>();

    @Override
    void checkUsage() {
        new Usage()
                .with("--count", count)
                .with("--format " + output.format, output.isRoaring())
                .atMostOne();
    }

    @Override
    Question prepare(Store store, String program) {
        Rules rules = store.rules(program)
                .semiring(semiring)
                .variableOrder(NameList.of("--variable-order", variableOrder).toArray(String[]::new))
                .limit(limit)
                .parallel(NEW_THREADS, threads)
                .spillTo(space.temporaryFolder());
        rules = space.memory == null ? rules : rules.memory(space.memory);
        return new RulesQuestion(timeout == null ? rules : rules.timeout(timeout));
    }

    /** Reads a semiring as the command spells it, which picocli would list by the names of the constants. */
    static final class SemiringName implements ITypeConverter<Semirings> {
        @Override
        public Semirings convert(String name) {
            return Stream.of(Semirings.values())
                    .filter(semiring -> semiring.toString().equalsIgnoreCase(name))
                    .findFirst()
                    .orElseThrow(() ->
                            new TypeConversionException("'" + name + "' is none of " + List.of(Semirings.values())));
        }
    }

    private final class RulesQuestion implements Question {
        private final Rules rules;

        RulesQuestion(Rules rules) {
            this.rules = countsWork() ? rules.observe(run -> observe(run.leafSeeks(), run.blocks(), run)) : rules;
        }

        @Override
        public long print(Printer printer) {
            return count ? printer.printCount(rules.count()) : TuplePrinter.print(rules, printer);
        }

        @Override
        public long save(StoreWriter writer, String name, WriteMode mode) {
            return rules.saveAs(writer, name, mode);
        }
    }
}
