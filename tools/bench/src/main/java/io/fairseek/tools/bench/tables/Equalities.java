package io.fairseek.tools.bench.tables;

import io.fairseek.tools.bench.peer.DuckDbPeer;
import io.fairseek.tools.bench.peer.LuceneIndex;
import io.fairseek.tools.bench.peer.LucenePeer;
import io.fairseek.tools.bench.peer.RoaringSets;
import io.fairseek.tools.bench.peer.Tree;
import io.fairseek.tools.bench.row.Case;
import io.fairseek.tools.bench.row.Consume;
import io.fairseek.tools.bench.row.Lazy;
import io.fairseek.tools.bench.row.Row;
import io.fairseek.tools.bench.row.Setup;
import io.fairseek.tools.bench.row.Target;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** Row T1: intersections of two to six equality and IN conditions. Each case adds a condition to the one before. */
public final class Equalities implements Row {
    private static final List<Choice> FLIGHTS = List.of(
            Choice.of("origin", "'JFK'"),
            Choice.of("carrier", "'B6'", "'DL'", "'AA'"),
            Choice.of("month", "6", "7", "8"),
            Choice.of("dest", "'LAX'", "'SFO'", "'MCO'", "'BOS'"),
            Choice.of("hour", "7", "8", "9"),
            Choice.of("day", "15"));

    private static final List<Choice> LINE_ITEMS = List.of(
            Choice.of("returnflag", "'R'"),
            Choice.of("shipmode", "'AIR'", "'REG AIR'"),
            Choice.of("shipinstruct", "'DELIVER IN PERSON'"),
            Choice.of("linenumber", "1", "2", "3"),
            Choice.of("discount", "0.05", "0.06", "0.07"),
            Choice.of("quantity", "24"));

    /** A field and the values that it may have, as SQL writes them. */
    private record Choice(String field, List<String> values) {
        static Choice of(String field, String... values) {
            return new Choice(field, List.of(values));
        }

        /** Returns an equality for each value. These are also the names of Lucene's terms. */
        List<String> equalities() {
            return values.stream().map(value -> field + " = " + value).toList();
        }

        String text() {
            return values.size() == 1 ? equalities().getFirst() : field + " IN (" + String.join(", ", values) + ")";
        }

        Tree tree() {
            return values.size() == 1 ? Tree.set(text()) : Tree.of(Tree.Operator.OR, equalities());
        }
    }

    @Override
    public String title() {
        return "Equality and IN conditions";
    }

    @Override
    public List<Target> targets() {
        return List.of(
                Target.each(DuckDbPeer.NAME, 10).on("count"),
                Target.each(LucenePeer.NAME, 2).on("count"));
    }

    @Override
    public List<Case> cases(Setup setup) throws Exception {
        List<Case> cases = new ArrayList<>(cases(setup, Dataset.flights(setup), FLIGHTS));
        cases.addAll(cases(setup, Dataset.lineItems(setup), LINE_ITEMS));
        return cases;
    }

    private static List<Case> cases(Setup setup, Dataset data, List<Choice> choices) {
        Lazy<LucenePeer> lucene = new Lazy<>(() -> lucene(setup, data, choices));
        List<Case> cases = new ArrayList<>();
        for (int conditions = 2; conditions <= choices.size(); conditions++) {
            List<Choice> chosen = choices.subList(0, conditions);
            String filter = chosen.stream().map(Choice::text).collect(Collectors.joining(" AND "));
            Tree tree = new Tree.Branch(
                    Tree.Operator.AND, chosen.stream().map(Choice::tree).toList());
            for (Consume consume : Consume.values()) {
                String name = consume.label(data.name() + ", " + conditions + " conditions");
                cases.add(Case.of(name, consume.ours(List.of(data.query(filter))))
                        .againstBestOf(DuckDbPeer.NAME, () -> data.duckDbWays(filter, consume))
                        .againstBestOf(
                                LucenePeer.NAME,
                                () -> lucene.get().ways(lucene.get().translate(tree), consume)));
            }
        }
        return cases;
    }

    private static LucenePeer lucene(Setup setup, Dataset data, List<Choice> choices) throws Exception {
        List<String> terms =
                choices.stream().flatMap(choice -> choice.equalities().stream()).toList();
        Path index = setup.cached(data.name() + ".lucene", terms.toString(), folder -> {
            Path postings = setup.scratch("postings");
            RoaringSets.write(postings, terms, term -> data.column("rowid", term));
            LuceneIndex.write(folder, new RoaringSets(postings));
        });
        return setup.closeLater(new LucenePeer(index));
    }
}
