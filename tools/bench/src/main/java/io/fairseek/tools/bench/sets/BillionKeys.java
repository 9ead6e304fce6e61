package io.fairseek.tools.bench.sets;

import io.fairseek.tools.bench.report.Result;
import io.fairseek.tools.bench.row.Figure;
import io.fairseek.tools.bench.row.Processes;
import io.fairseek.tools.bench.row.Row;
import io.fairseek.tools.bench.row.Setup;
import io.fairseek.tools.bench.row.Target;
import io.fairseek.tools.bench.row.Unit;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Row S9: a set far larger than the heap, built in one small JVM and queried in another. It is deleted afterwards. */
public final class BillionKeys implements Row {
    static final String FILE = "largest file";
    static final String ALLOCATION = "bytes allocated for each key";
    static final String MILLION = "a million keys";

    /** Opening should take the same time at any size, so only this allowance for noise keeps the verdict from chance. */
    private static final double SAME_TIME = 1.1;

    @Override
    public String title() {
        return "A billion keys in a small heap";
    }

    @Override
    public List<Target> targets() {
        return List.of(
                Target.atLeast(FILE, 0x1p32, Unit.BYTES),
                Target.atMost(ALLOCATION, 0.001, Unit.NUMBER),
                Target.costAtMost(MILLION, SAME_TIME).on("opening"));
    }

    @Override
    public List<Figure> figures(Setup setup) throws Exception {
        Path folder = setup.scratch("billion");
        return Stream.concat(stage("-Xmx256m", "build", folder), stage("-Xmx64m", "query", folder))
                .toList();
    }

    private static Stream<Figure> stage(String heap, String stage, Path folder)
            throws IOException, InterruptedException {
        Path result = folder.resolve(stage + ".tsv");
        List<String> arguments = List.of(stage, folder.toString(), result.toString());
        Processes.output(Processes.java(List.of(heap), BillionKeysStage.class, arguments));
        return Result.read(result).figures().stream();
    }
}
