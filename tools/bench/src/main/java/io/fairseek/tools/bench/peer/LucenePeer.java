package io.fairseek.tools.bench.peer;

import io.fairseek.tools.bench.row.Candidate;
import io.fairseek.tools.bench.row.Consume;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.Term;
import org.apache.lucene.index.TermStates;
import org.apache.lucene.search.BooleanClause.Occur;
import org.apache.lucene.search.BooleanQuery;
import org.apache.lucene.search.BulkScorer;
import org.apache.lucene.search.ConstantScoreQuery;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.search.DocIdStream;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.LeafCollector;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.Scorable;
import org.apache.lucene.search.ScoreMode;
import org.apache.lucene.search.TermQuery;
import org.apache.lucene.search.Weight;
import org.apache.lucene.store.MMapDirectory;

/** Lucene's ways to answer a query whose documents' numbers are the keys: one mapped segment, and no query cache. */
public final class LucenePeer implements Closeable {
    public static final String NAME = "Lucene";

    private final DirectoryReader reader;
    private final IndexSearcher searcher;
    private final LeafReaderContext segment;
    private final int[] batch = new int[Consume.BATCH];

    /** Opens the index in {@code folder}, which must have one segment. */
    public LucenePeer(Path folder) throws IOException {
        reader = DirectoryReader.open(new MMapDirectory(folder));
        if (reader.leaves().size() != 1) {
            throw new IllegalArgumentException(
                    folder + " has " + reader.leaves().size() + " segments, not one");
        }
        segment = reader.leaves().getFirst();
        searcher = new IndexSearcher(reader);
        searcher.setQueryCache(null);
    }

    /** Translates a tree over the sets of a {@link LuceneIndex}, looking its terms up in advance. */
    public Query translate(Tree tree) throws IOException {
        return switch (tree.flattened()) {
            case Tree.Leaf(String name) -> {
                Term term = new Term(LuceneIndex.FIELD, name);
                yield new TermQuery(term, TermStates.build(searcher, term, true));
            }
            case Tree.Branch(Tree.Operator operator, List<Tree> inputs) -> {
                BooleanQuery.Builder query = new BooleanQuery.Builder();
                for (int i = 0; i < inputs.size(); i++) {
                    query.add(
                            translate(inputs.get(i)),
                            switch (operator) {
                                case AND -> Occur.FILTER;
                                case OR -> Occur.SHOULD;
                                case EXCEPT -> i == 0 ? Occur.FILTER : Occur.MUST_NOT;
                            });
                }
                yield query.build();
            }
        };
    }

    /** Returns the ways to count the matches, or to sum their numbers. */
    public List<Candidate> ways(Query query, Consume consume) throws IOException {
        Weight weight = prepare(query);
        if (consume == Consume.COUNT) {
            return List.of(
                    new Candidate("count", () -> searcher.count(query)),
                    new Candidate("prepared weight", () -> collect(weight, new Counter())));
        }
        return List.of(
                new Candidate("forEach", () -> collect(weight, new Summer())),
                new Candidate("batches", () -> collect(weight, new BatchSummer())));
    }

    /** Returns the way to sum the numbers of the first {@code limit} matches. */
    public List<Candidate> first(Query query, int limit) throws IOException {
        Weight weight = prepare(query);
        return List.of(new Candidate("iterator", () -> {
            DocIdSetIterator matches = weight.scorer(segment).iterator();
            long sum = 0;
            for (int taken = 0; taken < limit && matches.nextDoc() != DocIdSetIterator.NO_MORE_DOCS; taken++) {
                sum += matches.docID();
            }
            return sum;
        }));
    }

    @Override
    public void close() throws IOException {
        reader.close();
    }

    private Weight prepare(Query query) throws IOException {
        Query unscored = new ConstantScoreQuery(query);
        return searcher.createWeight(searcher.rewrite(unscored), ScoreMode.COMPLETE_NO_SCORES, 1);
    }

    private long collect(Weight weight, Summer collector) throws IOException {
        BulkScorer scorer = weight.bulkScorer(segment);
        if (scorer != null) {
            scorer.score(collector, null, 0, DocIdSetIterator.NO_MORE_DOCS);
        }
        return collector.total;
    }

    private static class Summer implements LeafCollector {
        long total;

        @Override
        public void setScorer(Scorable scorer) {}

        @Override
        public void collect(int document) {
            total += document;
        }
    }

    private final class BatchSummer extends Summer {
        @Override
        public void collect(DocIdStream documents) {
            for (int size = documents.intoArray(batch); size > 0; size = documents.intoArray(batch)) {
                total += Consume.sum(batch, size);
            }
        }
    }

    private static final class Counter extends Summer {
        @Override
        public void collect(int document) {
            total++;
        }

        @Override
        public void collect(DocIdStream documents) throws IOException {
            total += documents.count();
        }

        @Override
        public void collectRange(int from, int to) {
            total += to - from;
        }
    }
}
