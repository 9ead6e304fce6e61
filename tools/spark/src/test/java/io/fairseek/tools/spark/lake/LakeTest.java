package io.fairseek.tools.spark.lake;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.fairseek.store.DamagedStoreException;
import io.fairseek.store.LimitException;
import io.fairseek.store.file.Shard;
import io.fairseek.store.file.ShardList;
import io.fairseek.tools.spark.RemoteFileSystem;
import io.fairseek.tools.spark.Sessions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import org.apache.spark.sql.util.CaseInsensitiveStringMap;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LakeTest {
    @TempDir
    static Path folder;

    private static Lake lake;
    private static List<Shard> shards;

    @BeforeAll
    static void build() {
        Sessions.local().range(0, 300, 1, 3).write().format("fairseek").save("remote://" + folder);
        lake = lake("remote://" + folder);
        shards = new Commits(lake).newest().orElseThrow().shards();
    }

    @Test
    void theLeastRecentlyUsedCopyMakesRoom() {
        ShardCache cache = cacheFor(2);
        int fetches = RemoteFileSystem.FETCHES.get();
        for (int shard : new int[] {0, 1, 0, 2, 0}) {
            assertThat(count(cache, shard)).isEqualTo(100);
        }
        assertThat(RemoteFileSystem.FETCHES).hasValue(fetches + 3);
        count(cache, 1);
        assertThat(RemoteFileSystem.FETCHES).hasValue(fetches + 4);
    }

    @Test
    void theBoundHoldsAndNoShardGoesWhileItIsRead() {
        assertThatThrownBy(() -> count(cacheFor(0), 0)).hasMessageContaining("Raise spark.fairseek.cache.size");
        ShardCache cache = cacheFor(1);
        try (ShardCache.Lease held = cache.open(lake, shards.getFirst())) {
            assertThatThrownBy(() -> count(cache, 1)).isInstanceOf(LimitException.class);
            assertThat(held.store().query("id < 5").count()).isEqualTo(5);
        }
        assertThat(count(cache, 1)).isEqualTo(100);
    }

    @Test
    void aDamagedCopyIsNamedAndNotKept() throws IOException {
        Shard shard = shards.getFirst();
        Path file = folder.resolve(shard.folder())
                .resolve(HexFormat.of().toHexDigits(shard.segment().id()) + ".segment");
        byte[] sound = Files.readAllBytes(file);
        byte[] damaged = sound.clone();
        damaged[20] ^= 1;
        ShardCache cache = cacheFor(1);
        Files.write(file, damaged);
        try {
            assertThatThrownBy(() -> count(cache, 0))
                    .isInstanceOf(DamagedStoreException.class)
                    .hasMessageContaining(shard.folder());
        } finally {
            Files.write(file, sound);
        }
        assertThat(count(cache, 0)).isEqualTo(100);
    }

    @ParameterizedTest
    @ValueSource(strings = {"file://", "remote://"})
    void ofTwoWritesFromOneCommitOnlyTheFirstCommits(String scheme, @TempDir Path empty) {
        Commits commits = new Commits(lake(scheme + empty));
        ShardList winner = new ShardList(1, "winner", shards);
        commits.publish(winner, List.of());
        assertThatThrownBy(() -> commits.publish(new ShardList(1, "loser", shards), List.of()))
                .hasMessageContaining("another write committed");
        assertThat(commits.newest()).contains(winner);
        assertThat(empty.toFile().list()).containsExactly("fairseek.shards.1");
    }

    private static Lake lake(String path) {
        return Lake.of(Sessions.local(), new CaseInsensitiveStringMap(Map.of("path", path)));
    }

    private static ShardCache cacheFor(int count) {
        long largest = shards.stream()
                .mapToLong(shard -> shard.segment().bytes())
                .max()
                .orElseThrow();
        return new ShardCache(count * largest, Duration.ZERO);
    }

    private static long count(ShardCache cache, int shard) {
        try (ShardCache.Lease lease = cache.open(lake, shards.get(shard))) {
            return lease.store().query("TRUE").count();
        }
    }
}
