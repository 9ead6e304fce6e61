package io.fairseek.index.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.fairseek.index.scratch.LongArray;
import io.fairseek.index.scratch.TemporarySink;
import io.fairseek.index.scratch.Workspace;
import io.fairseek.store.InvalidInputException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TextSorterTest {
    /** The last two sort differently by code point and by UTF-16 unit. */
    private static final List<String> PIECES = List.of("a", "b", "\0", "a long shared part", "é", "\uFFFD", "😀");

    private static final Comparator<String> BY_CODE_POINT =
            Comparator.comparing(text -> text.codePoints().toArray(), Arrays::compare);

    @TempDir
    Path folder;

    @Test
    void aDictionaryAnswersAsASortedSetDoesWhateverTheBudget() {
        for (int seed = 0; seed < 40; seed++) {
            Random random = new Random(seed);
            List<String> texts = Stream.generate(() -> text(random))
                    .limit(seed % 10 == 1 ? 4000 : random.nextInt(300))
                    .toList();
            check(texts, random, new Workspace(seed % 2 == 0 ? 1 << 24 : 1, 1, folder, true));
        }
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void veryLongTextsWithASharedPrefixNeedNoDeepStack() {
        String prefix = "x".repeat(300_000);
        List<String> texts = List.of(prefix + "b", prefix, prefix + "a");
        check(texts, new Random(1), new Workspace(1 << 24, 1, folder, false));
        check(texts, new Random(1), new Workspace(1, 1, folder, true));
    }

    @Test
    void halfASurrogatePairIsRefusedRatherThanChanged() {
        for (String text : List.of("a\uD83D", "\uDE00a", "\uD83D\uD83D\uDE00")) {
            assertThatThrownBy(() -> Utf8.encode(text)).isInstanceOf(InvalidInputException.class);
        }
    }

    private static void check(List<String> texts, Random random, Workspace workspace) {
        try (TextSorter sorter = new TextSorter(workspace);
                TemporarySink sink = new TemporarySink(workspace);
                TextDictionaryWriter writer = new TextDictionaryWriter(sink)) {
            long[] ids = texts.stream().mapToLong(sorter::add).toArray();
            try (LongArray ranks = sorter.finish(writer)) {
                long reference = writer.finish();
                TextDictionary dictionary = new TextDictionary(sink.finish(), reference);
                dictionary.verify();
                assertThat(Arrays.stream(ids)
                                .map(ranks::get)
                                .mapToObj(dictionary::text)
                                .toList())
                        .isEqualTo(texts);
                checkSearches(dictionary, texts, random);
            }
        }
    }

    private static void checkSearches(TextDictionary dictionary, List<String> texts, Random random) {
        TreeSet<String> model = new TreeSet<>(BY_CODE_POINT);
        model.addAll(texts);
        assertThat(dictionary.size()).isEqualTo(model.size());
        for (int i = 0; i < 20; i++) {
            String probe = text(random);
            long below = model.headSet(probe).size();
            assertThat(dictionary.atLeast(probe)).isEqualTo(below);
            assertThat(dictionary.above(probe))
                    .isEqualTo(model.headSet(probe, true).size());
            assertThat(dictionary.find(probe)).isEqualTo(model.contains(probe) ? below : -1);
            assertThat(dictionary.abovePrefix(probe) - below)
                    .isEqualTo(model.stream()
                            .filter(text -> text.startsWith(probe))
                            .count());
            byte[] bytes = Utf8.encode(probe);
            assertThat(dictionary.gallop(bytes, bytes.length, random.nextLong(below + 1)))
                    .isEqualTo(below);
        }
    }

    private static String text(Random random) {
        return String.join(
                "",
                random.ints(random.nextInt(7), 0, PIECES.size())
                        .mapToObj(PIECES::get)
                        .toList());
    }
}
