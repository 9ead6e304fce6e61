package io.fairseek.tools.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.fairseek.tools.bench.row.Candidate;
import io.fairseek.tools.bench.row.Case;
import io.fairseek.tools.bench.timing.Pace;
import io.fairseek.tools.bench.timing.Race;
import io.fairseek.tools.bench.timing.WrongAnswerException;
import java.util.List;
import org.junit.jupiter.api.Test;

class RaceTest {
    @Test
    void aWrongAnswerFromAnyWayOfAPeerIsRefusedBeforeTiming() {
        List<Candidate> ways = List.of(new Candidate("right", () -> 7), new Candidate("wrong", () -> 8));
        Case disputed = Case.of("sum", () -> 7).againstBestOf("Roaring", () -> ways);
        assertThatThrownBy(() -> new Race(List.of(disputed), Pace.QUICK))
                .isInstanceOf(WrongAnswerException.class)
                .hasMessageContaining("sum: Roaring wrong answered 8");
    }

    @Test
    void anAnswerThatChangesWhileWarmingIsRefused() throws Exception {
        long[] runs = {0};
        Race race = new Race(List.of(Case.of("drifting", () -> runs[0]++)), Pace.QUICK);
        assertThatThrownBy(race::run).isInstanceOf(WrongAnswerException.class);
    }

    @Test
    void aYardstickMayGiveAnotherAnswer() throws Exception {
        Race race = new Race(List.of(Case.of("query", () -> 7).beside("scan", () -> 8)), Pace.QUICK);
        assertThat(race.ours().getFirst().run()).isEqualTo(7);
    }
}
