package io.fairseek.tools.console;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.util.SplittableRandom;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class OutputTest {
    @Test
    void integersAreSpeltAsTheJdkSpellsThemAcrossManyBuffers() {
        SplittableRandom random = new SplittableRandom(1);
        LongStream edges = LongStream.iterate(1, power -> power * 10)
                .limit(19)
                .flatMap(power -> LongStream.of(power - 1, power, Long.MAX_VALUE, Long.MIN_VALUE));
        LongStream others = LongStream.generate(() -> random.nextLong() >> random.nextInt(64));
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        Output out = new Output(bytes, "memory", false);
        StringBuilder expected = new StringBuilder();

        LongStream.concat(edges, others.limit(50_000)).forEach(number -> {
            out.integer(number);
            out.text("é\n");
            expected.append(number).append("é\n");
        });
        out.flush();

        assertThat(bytes.toString(UTF_8)).isEqualTo(expected.toString());
    }
}
