package io.fairseek.tools.bench;

import static org.assertj.core.api.Assertions.assertThat;

import io.fairseek.tools.bench.report.Records;
import io.fairseek.tools.bench.report.Result;
import io.fairseek.tools.bench.row.Figure;
import io.fairseek.tools.bench.row.Target;
import io.fairseek.tools.bench.row.Unit;
import io.fairseek.tools.bench.row.Verdict;
import io.fairseek.tools.bench.sets.DensePair;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class VerdictTest {
    private static final List<Figure> FIGURES = List.of(
            timed("dense, count", 100, "Roaring", 50),
            timed("sparse, count", 100, "Roaring", 1800),
            timed("dense, count", 100, "Lucene", 1000),
            Figure.of("leaf seeks", Unit.NUMBER, 64));

    @Test
    void aGoodMeanDoesNotExcuseACaseUnderTheFloor() {
        assertThat(Target.geometricMean("Roaring", 2.9).judge(FIGURES)).isEqualTo(Verdict.MET);
        assertThat(Target.geometricMean("Roaring", 3.1).judge(FIGURES)).isEqualTo(Verdict.MISSED);
        assertThat(Target.each("Roaring", 0.9).judge(FIGURES)).isEqualTo(Verdict.MISSED);
    }

    @Test
    void aTargetLooksOnlyAtItsPeerAndItsScope() {
        assertThat(Target.each("Lucene", 10).judge(FIGURES)).isEqualTo(Verdict.MET);
        assertThat(Target.each("Roaring", 10).on("sparse").judge(FIGURES)).isEqualTo(Verdict.MET);
        assertThat(Target.each("DuckDB", 1).judge(FIGURES)).isEqualTo(Verdict.NOT_MEASURED);
    }

    @Test
    void aLimitIsMetAtItsValueAndMissedPastIt() {
        assertThat(Target.atMost("seeks", 64, Unit.NUMBER).judge(FIGURES)).isEqualTo(Verdict.MET);
        assertThat(Target.atMost("seeks", 63, Unit.NUMBER).judge(FIGURES)).isEqualTo(Verdict.MISSED);
        assertThat(Target.atLeast("seeks", 65, Unit.NUMBER).judge(FIGURES)).isEqualTo(Verdict.MISSED);
        assertThat(Target.costAtMost("Roaring", 2).judge(FIGURES)).isEqualTo(Verdict.MET);
        assertThat(Target.costAtMost("Roaring", 1.9).judge(FIGURES)).isEqualTo(Verdict.MISSED);
    }

    @Test
    void recordingKeepsTheProseAndReplacesTheFiguresLosingOnesIncluded(@TempDir Path docs) throws IOException {
        Path page = Files.writeString(docs.resolve("benchmarks.md"), "The method.\n\n");
        Records records = new Records(docs);
        for (double theirs : List.of(700.0, 50.0)) {
            records.save("S2", false, new Result("a machine", List.of(timed("dense", 100, "Roaring", theirs))));
            records.save("S2", true, new Result("a machine", List.of(timed("dense", 200, "Roaring", theirs))));
            records.publish(Map.of("S2", new DensePair()));
        }
        assertThat(Files.readString(page))
                .containsOnlyOnce("The method.")
                .contains("S2: a machine")
                .containsPattern("0\\.5× \\| +0\\.25× \\| MISSED")
                .doesNotContain("7×");
        assertThat(docs.resolve("benchmarks.svg"))
                .content(StandardCharsets.UTF_8)
                .contains(">0.5×<");
    }

    private static Figure timed(String name, double ours, String peer, double theirs) {
        return Figure.of(name, Unit.NANOSECONDS, ours).against(peer, theirs);
    }
}
