package io.fairseek.query;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.fairseek.store.InvalidInputException;
import io.fairseek.store.Seek;
import io.fairseek.testdata.KeySets;
import io.fairseek.testdata.LawChecker;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.LongStream;
import net.openhft.chronicle.bytes.Bytes;
import org.agrona.ExpandableArrayBuffer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.roaringbitmap.RoaringBitmap;
import org.roaringbitmap.longlong.Roaring64Bitmap;
import org.roaringbitmap.longlong.Roaring64NavigableMap;

/** Cursors over keys that a caller holds, mixed with stored sets. */
class CallersKeysTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3})
    void everyKindOfHolderMixesWithAStoredSet(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        long[] stored = KeySets.mixed(random);
        long[] held = LongStream.of(KeySets.mixed(random))
                .filter(_ -> random.nextInt(4) > 0)
                .toArray();
        long[] narrow = LongStream.of(held).filter(key -> key >>> 32 == 0).toArray();
        RoaringBitmap bitmap = RoaringBitmap.bitmapOf(
                LongStream.of(narrow).mapToInt(key -> (int) key).toArray());
        bitmap.runOptimize();
        Roaring64Bitmap tree = Roaring64Bitmap.bitmapOf(held);
        long[] few = LongStream.of(held).filter(key -> key % 16 == 0).toArray();
        Roaring64NavigableMap signed = new Roaring64NavigableMap(true);
        signed.add(few);
        ExpandableArrayBuffer buffer = new ExpandableArrayBuffer();
        Bytes<byte[]> bytes = Bytes.allocateElasticOnHeap().writeByte((byte) 0);
        for (int i = 0; i < held.length; i++) {
            buffer.putLong(3 + i * Long.BYTES, held[i]);
            bytes.writeLong(held[i]);
        }
        try (Store store = SetStores.of(folder, List.of(stored))) {
            assertMixes(store, stored, narrow, () -> Cursors.of(bitmap));
            assertMixes(store, stored, narrow, () -> Cursors.of(bitmap.toMutableRoaringBitmap()));
            assertMixes(store, stored, held, () -> Cursors.of(tree));
            assertMixes(store, stored, few, () -> Cursors.of(signed));
            assertMixes(store, stored, few, () -> Cursors.of(Roaring64NavigableMap.bitmapOf(few)));
            assertMixes(store, stored, held, () -> Cursors.of(buffer, 3, held.length));
            assertMixes(store, stored, held, () -> Cursors.of(bytes, 1, held.length));
            assertThat(store.query(Filter.keys(narrow)).toRoaring()).isEqualTo(bitmap);
        }
    }

    @Test
    void keysOutOfOrderAreRefused() {
        assertThatThrownBy(() -> Cursors.of(1, 3, 3))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("index 2");
    }

    @Test
    void aKeyBeyond32BitsIsNotCutToFitABitmap() {
        assertThatThrownBy(() -> Query.of(Cursors.of(1, 1L << 32)).toRoaring()).hasMessageContaining("4294967296");
    }

    @Test
    void theLawCheckerCatchesACursorThatSkipsAMember() {
        Seek skipping = new LawChecker(Cursors.of(1, 3), new long[] {1, 2, 3});
        assertThatThrownBy(() -> skipping.seek(2)).hasMessageContaining("a member was skipped");
    }

    @Test
    void aCursorWhoseBoundFallsIsAnErrorAndNotAHang() {
        Seek falling = new Seek() {
            @Override
            protected void advance(long target) {
                found(1);
            }
        };
        assertThatThrownBy(() -> Query.of(falling).count()).hasMessageContaining("broke the Seek contract");
    }

    private static void assertMixes(Store store, long[] stored, long[] held, Supplier<Seek> cursors) {
        Filter mine = Filter.keys(() -> new LawChecker(cursors.get(), held));
        long shared = LongStream.of(held)
                .filter(key -> Arrays.binarySearch(stored, key) >= 0)
                .count();
        assertThat(Arrays.mismatch(store.query(mine).toArray(), held)).isEqualTo(-1);
        assertThat(store.query(mine.and(Filter.set("s0"))).count()).isEqualTo(shared);
        assertThat(store.query(mine.or(Filter.set("s0"))).count()).isEqualTo(stored.length + held.length - shared);
        assertThat(store.query(Filter.set("s0").except(mine)).count()).isEqualTo(stored.length - shared);
    }
}
