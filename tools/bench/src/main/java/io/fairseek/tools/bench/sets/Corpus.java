package io.fairseek.tools.bench.sets;

import io.fairseek.index.KeyType;
import io.fairseek.index.WriteMode;
import io.fairseek.index.write.SetBuilder;
import io.fairseek.index.write.StoreWriter;
import io.fairseek.query.Query;
import io.fairseek.query.Store;
import io.fairseek.tools.bench.peer.LuceneIndex;
import io.fairseek.tools.bench.peer.LucenePeer;
import io.fairseek.tools.bench.peer.RoaringPeer;
import io.fairseek.tools.bench.peer.RoaringSets;
import io.fairseek.tools.bench.peer.Strategy;
import io.fairseek.tools.bench.peer.Tree;
import io.fairseek.tools.bench.row.Case;
import io.fairseek.tools.bench.row.Consume;
import io.fairseek.tools.bench.row.Folders;
import io.fairseek.tools.bench.row.Lazy;
import io.fairseek.tools.bench.row.Setup;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.apache.lucene.util.Version;

/** One collection of named sets, as each side holds it. Fairseek's and Lucene's are built from Roaring's file. */
final class Corpus {
    private final Path storeFolder;
    private final Store store;
    private final RoaringSets sets;
    private final RoaringPeer roaring;
    private final Lazy<LucenePeer> lucene;

    private Corpus(Setup setup, String name, String recipe, Setup.Builder<Path> bitmaps) throws Exception {
        RoaringSets source = new RoaringSets(setup.cached(name + ".roaring", recipe, bitmaps));
        sets = source;
        storeFolder = setup.cachedStore(name, recipe, writer -> copy(source, writer));
        store = setup.closeLater(Store.open(storeFolder));
        roaring = new RoaringPeer(source);
        lucene = new Lazy<>(() -> setup.closeLater(new LucenePeer(
                setup.cached(name + ".lucene", recipe + Version.LATEST, folder -> LuceneIndex.write(folder, source)))));
    }

    static Corpus generated(Setup setup, String name, Map<String, Generator> generators) throws Exception {
        Map<String, Generator> sorted = new TreeMap<>(generators);
        return new Corpus(
                setup,
                name,
                sorted.toString(),
                folder -> RoaringSets.write(
                        folder,
                        List.copyOf(sorted.keySet()),
                        set -> Objects.requireNonNull(sorted.get(set)).keys()));
    }

    /** Returns a corpus for each archive of real sets in the public data, by the archive's name. */
    static Map<String, Corpus> real(Setup setup) throws Exception {
        Map<String, Corpus> corpora = new TreeMap<>();
        for (Path archive : Folders.files(setup.publicData("sets"))) {
            if (archive.toString().endsWith(".zip")) {
                String name = withoutExtension(archive.getFileName().toString());
                String recipe = Files.size(archive) + " bytes of " + Files.getLastModifiedTime(archive);
                corpora.put(name, new Corpus(setup, name, recipe, folder -> convert(archive, folder)));
            }
        }
        return corpora;
    }

    Path storeFolder() {
        return storeFolder;
    }

    RoaringSets sets() {
        return sets;
    }

    RoaringPeer roaring() {
        return roaring;
    }

    LucenePeer lucene() throws Exception {
        return lucene.get();
    }

    Query query(Tree tree) {
        return store.query(tree.filter());
    }

    /** Starts a case that consumes each of {@code trees} in turn. */
    Case ours(String name, List<Tree> trees, Consume consume) {
        return Case.of(
                consume.label(name),
                consume.ours(trees.stream().map(this::query).toList()));
    }

    /** Returns a case in which Roaring may use any strategy. */
    Case againstRoaring(String name, List<Tree> trees, Consume consume) {
        return ours(name, trees, consume)
                .againstBestOf(RoaringPeer.NAME, () -> roaring.ways(trees, consume, EnumSet.allOf(Strategy.class)));
    }

    Case withLucene(Case started, Tree tree, Consume consume) {
        return started.againstBestOf(LucenePeer.NAME, () -> lucene().ways(lucene().translate(tree), consume));
    }

    private static void copy(RoaringSets sets, StoreWriter writer) {
        for (String name : sets.names()) {
            SetBuilder set = writer.set(name, KeyType.INT64, WriteMode.CREATE);
            sets.mapped(name).forEach((int key) -> set.add(key));
            set.finish();
        }
    }

    /** Each file of the archive is one line of keys. Their names end in numbers, and are put in the order of those. */
    private static void convert(Path archive, Path folder) throws IOException {
        Map<String, String> lines =
                new TreeMap<>(Comparator.comparingInt(String::length).thenComparing(Comparator.naturalOrder()));
        try (ZipFile zip = new ZipFile(archive.toFile())) {
            for (ZipEntry entry : Collections.list(zip.entries())) {
                byte[] line = zip.getInputStream(entry).readAllBytes();
                lines.put(withoutExtension(entry.getName()), new String(line, StandardCharsets.UTF_8).strip());
            }
        }
        Pattern comma = Pattern.compile(",");
        RoaringSets.write(
                folder,
                List.copyOf(lines.keySet()),
                name -> comma.splitAsStream(lines.get(name)).mapToLong(Long::parseLong));
    }

    private static String withoutExtension(String file) {
        return file.substring(0, file.lastIndexOf('.'));
    }
}
