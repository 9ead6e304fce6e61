package io.fairseek.tools.bench.tables;

import io.fairseek.index.Field;
import io.fairseek.index.FieldType;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.apache.lucene.document.Field.Store;
import org.apache.lucene.document.KeywordField;
import org.apache.lucene.document.LongField;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.index.SerialMergeScheduler;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.MMapDirectory;

/**
 * Indexes lineitem with Lucene on one thread, so that every field can be filtered and grouped, and prints the number of
 * documents. It is told the types, reuses its fields, stores nothing, and leaves its segments unmerged at the end.
 */
public final class LuceneBuild {
    /** Half of the heap that the row allows. */
    private static final int BUFFER_MEGABYTES = 128;

    private LuceneBuild() {}

    /** Takes the CSV file and the folder of the index. */
    public static void main(String[] arguments) throws IOException {
        List<Field> fields = LineItems.FIELDS;
        List<org.apache.lucene.document.Field> document =
                fields.stream().map(LuceneBuild::translate).toList();
        IndexWriterConfig config = new IndexWriterConfig()
                .setRAMBufferSizeMB(BUFFER_MEGABYTES)
                .setUseCompoundFile(false)
                .setMergeScheduler(new SerialMergeScheduler());
        try (Directory directory = new MMapDirectory(Path.of(arguments[1]));
                IndexWriter writer = new IndexWriter(directory, config)) {
            new CsvTable(Path.of(arguments[0]), fields).forEachRow(cells -> {
                for (int i = 0; i < cells.length; i++) {
                    if (fields.get(i).type() == FieldType.TEXT) {
                        document.get(i).setStringValue(cells[i]);
                    } else {
                        document.get(i).setLongValue(CsvTable.number(fields.get(i), cells[i]));
                    }
                }
                writer.addDocument(document);
            });
            writer.commit();
            System.out.println(writer.getDocStats().numDocs);
        }
    }

    private static org.apache.lucene.document.Field translate(Field field) {
        return field.type() == FieldType.TEXT
                ? new KeywordField(field.name(), "", Store.NO)
                : new LongField(field.name(), 0, Store.NO);
    }
}
