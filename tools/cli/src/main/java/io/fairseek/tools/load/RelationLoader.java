package io.fairseek.tools.load;

import static io.fairseek.tools.input.Wording.count;

import io.fairseek.index.Duplicates;
import io.fairseek.index.RelationSchema;
import io.fairseek.index.WeightType;
import io.fairseek.index.write.RelationBuilder;
import io.fairseek.query.Description.OfRelation;
import io.fairseek.store.InvalidInputException;
import io.fairseek.tools.input.relation.RelationOptions;
import io.fairseek.tools.input.relation.RelationReader;
import io.fairseek.tools.input.relation.TupleSink;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Builds one relation from all the files.
 *
 * @param orders more column orders to store, each as positions from 1 or names of columns
 */
public record RelationLoader(String name, RelationOptions options, Duplicates duplicates, List<List<String>> orders)
        implements Loader {

    @Override
    public List<String> load(Job job) {
        Optional<OfRelation> existing = job.extended(name, OfRelation.class);
        RelationOptions fitted = existing.map(this::fittedTo).orElse(options);
        job.progress().stage("finding types", job.sources().size());
        RelationReader reader = RelationReader.survey(job.sources().list(), job.readOptions(), fitted);
        List<String> columns = reader.columnNames();
        if (existing.isPresent()
                && options.columns().isEmpty()
                && !columns.stream().allMatch(each -> each.matches("column\\d+"))) {
            job.readOptions()
                    .note("a relation's columns have no names, so these were added in this order: "
                            + String.join(", ", columns) + "; --columns sets another");
        }
        RelationSchema schema = new RelationSchema(
                reader.keyTypes(),
                reader.weightType(),
                duplicates,
                options.symmetric(),
                orders.stream()
                        .map(order ->
                                positions(order, columns, reader.keyTypes().size()))
                        .toList());
        RelationBuilder builder = job.writer().relation(name, schema, job.mode());
        job.progress().stage("reading", job.sources().size());
        reader.read(new Tuples(builder));
        job.progress().stage("sorting");
        long tuples = builder.finish();
        List<String> summary = new ArrayList<>(reader.summary());
        String weights = schema.weights() == WeightType.NONE
                ? ""
                : " with " + schema.weights().name().toLowerCase(Locale.ROOT) + " weights";
        summary.add("relation " + name + ": " + count(tuples, "tuple") + " of " + schema.columns() + weights + ", from "
                + count(reader.rows(), "row"));
        return summary;
    }

    /** New tuples are read as the types that the relation has, whatever they would be taken for alone. */
    private RelationOptions fittedTo(OfRelation existing) {
        return new RelationOptions(
                options.columns(),
                options.weight(),
                options.keyTypes().isEmpty() ? existing.columns() : options.keyTypes(),
                existing.weights() == WeightType.NONE || options.weight() == null ? null : existing.weights(),
                options.symmetric());
    }

    private static List<Integer> positions(List<String> order, List<String> columns, int arity) {
        List<Integer> positions =
                order.stream().map(given -> position(given, columns)).toList();
        if (!positions.stream()
                .sorted()
                .toList()
                .equals(IntStream.range(0, arity).boxed().toList())) {
            throw new InvalidInputException(
                    "--order " + String.join(",", order) + " must name each of the " + arity + " columns once");
        }
        return positions;
    }

    private static int position(String given, List<String> columns) {
        if (given.matches("\\d{1,3}")) {
            return Integer.parseInt(given) - 1;
        }
        return IntStream.range(0, columns.size())
                .filter(column -> columns.get(column).equalsIgnoreCase(given))
                .findFirst()
                .orElseThrow(() -> new InvalidInputException(
                        "--order takes positions from 1 or the names of columns, and " + given + " is neither"));
    }

    private record Tuples(RelationBuilder builder) implements TupleSink {
        @Override
        public void key(int column, long key) {
            builder.key(key);
        }

        @Override
        public void key(int column, String key) {
            builder.key(key);
        }

        @Override
        public void weight(long weight) {
            builder.weight(weight);
        }

        @Override
        public void weight(double weight) {
            builder.weight(weight);
        }

        @Override
        public void endTuple() {}
    }
}
