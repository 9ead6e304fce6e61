package io.fairseek.tools.bench.sets;

import io.fairseek.tools.bench.peer.RoaringPeer;
import io.fairseek.tools.bench.row.Figure;
import io.fairseek.tools.bench.row.Folders;
import io.fairseek.tools.bench.row.Row;
import io.fairseek.tools.bench.row.Setup;
import io.fairseek.tools.bench.row.Target;
import io.fairseek.tools.bench.row.Unit;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Row S8: every byte in the folders of the real sets' stores, against Roaring's bitmaps alone. */
public final class BytesOnDisk implements Row {
    private static final String TOTAL = "total";

    @Override
    public String title() {
        return "Bytes on disk for the real sets";
    }

    @Override
    public List<Target> targets() {
        return List.of(Target.costAtMost(RoaringPeer.NAME, 1.15).on(TOTAL));
    }

    @Override
    public List<Figure> figures(Setup setup) throws Exception {
        List<Figure> figures = new ArrayList<>();
        for (Map.Entry<String, Corpus> archive : Corpus.real(setup).entrySet()) {
            Corpus corpus = archive.getValue();
            figures.add(Figure.of(archive.getKey(), Unit.BYTES, (double) Folders.bytes(corpus.storeFolder()))
                    .against(RoaringPeer.NAME, (double) corpus.sets().bytes()));
        }
        figures.add(Figure.of(
                        TOTAL,
                        Unit.BYTES,
                        figures.stream().mapToDouble(Figure::ours).sum())
                .against(
                        RoaringPeer.NAME,
                        figures.stream().mapToDouble(Figure::theirs).sum()));
        return figures;
    }
}
