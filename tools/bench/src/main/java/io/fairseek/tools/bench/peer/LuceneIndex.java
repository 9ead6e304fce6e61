package io.fairseek.tools.bench.peer;

import java.io.IOException;
import java.nio.file.Path;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.StringField;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.FilterLeafReader;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.index.SlowCodecReaderWrapper;
import org.apache.lucene.index.StoredFieldVisitor;
import org.apache.lucene.index.StoredFields;
import org.apache.lucene.index.Terms;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.store.ByteBuffersDirectory;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.MMapDirectory;
import org.jspecify.annotations.Nullable;
import org.roaringbitmap.IntIterator;
import org.roaringbitmap.buffer.ImmutableRoaringBitmap;

/**
 * Writes sets as a Lucene index of one segment, with a document for each key and a term for each set.
 *
 * <p>Adding tens of millions of documents one by one takes minutes. So this presents the sets as a segment, and has
 * Lucene merge that through its default codec, which writes the postings that any merged segment would have.
 */
public final class LuceneIndex extends FilterLeafReader {
    static final String FIELD = "set";

    private final RoaringSets sets;
    private final int documents;

    /** Takes its field and its terms from {@code template}, and all else from {@code sets}. */
    private LuceneIndex(LeafReader template, RoaringSets sets) {
        super(template);
        this.sets = sets;
        this.documents = 1
                + sets.names().stream()
                        .mapToInt(name -> sets.mapped(name).last())
                        .max()
                        .orElse(0);
    }

    /** Writes {@code sets}, of which none is empty, into {@code folder}. */
    public static void write(Path folder, RoaringSets sets) throws IOException {
        try (IndexWriter template = new IndexWriter(new ByteBuffersDirectory(), new IndexWriterConfig());
                Directory directory = new MMapDirectory(folder);
                IndexWriter writer = new IndexWriter(directory, new IndexWriterConfig())) {
            template.addDocument(sets.names().stream()
                    .map(name -> new StringField(FIELD, name, Field.Store.NO))
                    .toList());
            try (DirectoryReader reader = DirectoryReader.open(template)) {
                writer.addIndexes(SlowCodecReaderWrapper.wrap(
                        new LuceneIndex(reader.leaves().getFirst().reader(), sets)));
            }
        }
    }

    @Override
    public int maxDoc() {
        return documents;
    }

    @Override
    public int numDocs() {
        return documents;
    }

    @Override
    public Terms terms(String field) throws IOException {
        return new FilterTerms(super.terms(field)) {
            @Override
            public TermsEnum iterator() throws IOException {
                return new FilterTermsEnum(super.iterator()) {
                    @Override
                    public PostingsEnum postings(PostingsEnum reuse, int flags) throws IOException {
                        return new Postings(super.postings(null, flags), sets.mapped(term().utf8ToString()));
                    }
                };
            }
        };
    }

    @Override
    public StoredFields storedFields() {
        return new StoredFields() {
            @Override
            public void document(int document, StoredFieldVisitor visitor) {}
        };
    }

    @Override
    public @Nullable CacheHelper getCoreCacheHelper() {
        return null;
    }

    @Override
    public @Nullable CacheHelper getReaderCacheHelper() {
        return null;
    }

    /** One set's keys, for a merge, which only steps forward. */
    private static final class Postings extends FilterPostingsEnum {
        private final IntIterator keys;
        private int document = -1;

        Postings(PostingsEnum template, ImmutableRoaringBitmap set) {
            super(template);
            this.keys = set.getIntIterator();
        }

        @Override
        public int docID() {
            return document;
        }

        @Override
        public int nextDoc() {
            document = keys.hasNext() ? keys.next() : NO_MORE_DOCS;
            return document;
        }
    }
}
