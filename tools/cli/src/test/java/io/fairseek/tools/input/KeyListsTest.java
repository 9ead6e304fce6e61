package io.fairseek.tools.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import io.fairseek.index.KeyType;
import io.fairseek.tools.input.ReadOptions.Header;
import io.fairseek.tools.input.keys.KeyLists;
import io.fairseek.tools.input.source.Sources;
import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.roaringbitmap.RoaringBitmap;
import org.roaringbitmap.longlong.Roaring64NavigableMap;

class KeyListsTest extends ReaderFixture {
    private List<Long> keys(String file, KeyType type) {
        List<Long> keys = new ArrayList<>();
        try (Sources sources = open(file)) {
            KeyLists.readIntegers(sources.list().getFirst(), type, options, keys::add);
        }
        return keys;
    }

    private List<Long> keys(String content) {
        return keys(file("k.txt", content), KeyType.INT64);
    }

    private List<String> textKeys(String content) {
        List<String> keys = new ArrayList<>();
        try (Sources sources = open(file("k.txt", content))) {
            KeyLists.readText(sources.list().getFirst(), options, keys::add);
        }
        return keys;
    }

    @Test
    void keysOfEveryLengthAndSeparatorEqualThoseThatWereWritten() {
        Random random = new Random(1);
        String[] separators = {"\n", "\r\n", "\r", ";", "\t", ", ", "  ", "\n\n# note, 5\n"};
        for (KeyType type : List.of(KeyType.INT64, KeyType.UINT64)) {
            List<Long> keys = new ArrayList<>(List.of(Long.MIN_VALUE, Long.MAX_VALUE, -1L, 0L));
            random.longs(50_000).forEach(bits -> keys.add(bits >> random.nextInt(64)));
            String text = keys.stream()
                    .map(key -> (type == KeyType.UINT64 ? Long.toUnsignedString(key) : key.toString())
                            + separators[random.nextInt(separators.length)])
                    .collect(joining());
            assertThat(keys(file("k.txt", text), type)).isEqualTo(keys);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "1,20,3000",
                "\ufeff# ids\r\nuser_id\r\n1\r\n\r\n20 \r\n3000\r\n",
                "\"id\"\n\"1\"\n\"\"\n\"20\"\n\"3,000\"",
                "sep=;\nid;\n1;\n20;\n3000;",
                "1.0\n+20\n3000.00",
                "'1', '020', '3000'"
            })
    void listsAsPeopleSaveThemReadAlike(String content) {
        assertThat(keys(content)).containsExactly(1L, 20L, 3000L);
        assertThat(keys(file("wide.txt", content.getBytes(Charset.forName("UTF-16LE"))), KeyType.INT64))
                .containsExactly(1L, 20L, 3000L);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "9x|not an integer",
                "1.5|not an integer",
                "1.000|not an integer",
                "-|not an integer",
                "1.23E+15|exponent",
                "12,000|thousands",
                "1 000 000|thousands",
                "9223372036854775808|--key-type",
                "-9223372036854775809|--key-type",
                "36893488147419103233|--key-type"
            })
    void aBadKeyIsReportedWithItsLine(String token, String cause) {
        assertRefused(() -> keys("7\r\n8\r\n" + token + "\r\n"), "k.txt, line 3", token, cause);
    }

    @ParameterizedTest
    @ValueSource(strings = {"-1", "18446744073709551616", "19999999999999999999", "28446744073709551616"})
    void unsignedKeysNeverWrap(String token) {
        assertRefused(() -> keys(file("k.txt", token), KeyType.UINT64), token, "--key-type");
    }

    @Test
    void aListThatMayBeThousandsIsSplitWithANote() {
        assertThat(keys("1,234\n")).containsExactly(1L, 234L);
        assertThat(notes()).contains("1,234", "thousands");
    }

    @Test
    void aHeaderOfSeveralColumnsPointsToTables() {
        assertRefused(() -> keys("id,age\n1,30\n"), "table", "--key");
    }

    @Test
    void aPipeOfIntegersStreams() {
        standardInput = "id\n5\n".getBytes(UTF_8);
        assertThat(keys("-", KeyType.INT64)).containsExactly(5L);
        assertThat(progress).isEqualTo(5);
    }

    @Test
    void everyLineThatIsNotBlankIsATextKey() {
        assertThat(textKeys("#tag\r\n \r\n ann \r\n\"b \"\"c\"\"\"\rd, e"))
                .containsExactly("#tag", "ann", "b \"c\"", "d, e");
        options.header(Header.PRESENT);
        assertThat(textKeys("\nname\nann\n")).containsExactly("ann");
    }

    @Test
    void aTokenPastItsLimitIsRefused() {
        assertRefused(() -> keys("1".repeat(200_000)), "limit");
        assertRefused(() -> textKeys("x".repeat(Limits.CELL_BYTES + 1)), "16 MiB");
    }

    @Test
    void roaringFilesGiveTheKeysThatTheLibraryWrote() throws IOException {
        Random random = new Random(2);
        for (int round = 0; round < 12; round++) {
            RoaringBitmap bitmap = new RoaringBitmap();
            for (int container = 0; container < round; container++) {
                long base = (long) random.nextInt(1 << 16) << 16;
                random.ints(random.nextInt(9000), 0, 1 << 16).forEach(low -> bitmap.add((int) base + low));
                bitmap.add(base + (1 << 16), Math.min(1L << 32, base + (1 << 16) + random.nextInt(2) * 500L));
            }
            if (round % 2 == 1) {
                bitmap.runOptimize();
            }
            assertThat(keys(file("r.bin", serialized(bitmap)), KeyType.INT64))
                    .isEqualTo(bitmap.stream().mapToObj(Integer::toUnsignedLong).toList());
        }
    }

    @Test
    void wideRoaringKeysAboveTheSignedRangeNeedTheirType() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        Roaring64NavigableMap.bitmapOf(5, 1L << 40, -2).serializePortable(new DataOutputStream(bytes));
        String file = file("r.bin", bytes.toByteArray());
        assertThat(keys(file, KeyType.UINT64)).containsExactly(5L, 1L << 40, -2L);
        assertRefused(() -> keys(file, KeyType.INT64), "--key-type uint64");
        assertThat(keys(file("empty.bin", new byte[8]), KeyType.INT64)).isEmpty();
    }

    @Test
    void aRoaringFileOfAnyOtherLengthIsRefused() throws IOException {
        byte[] whole = serialized(RoaringBitmap.bitmapOf(1, 2, 70_000));
        for (int length = 1; length < whole.length + 3; length++) {
            String file = file("cut.bin", Arrays.copyOf(whole, length));
            if (length != whole.length) {
                assertRefused(() -> keys(file, KeyType.INT64), "cut.bin");
            }
        }
    }

    private static byte[] serialized(RoaringBitmap bitmap) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        bitmap.serialize(new DataOutputStream(bytes));
        return bytes.toByteArray();
    }
}
