package io.fairseek.tools.bench;

import io.fairseek.tools.bench.joins.Cliques;
import io.fairseek.tools.bench.joins.Recursion;
import io.fairseek.tools.bench.joins.Triangles;
import io.fairseek.tools.bench.row.Row;
import io.fairseek.tools.bench.sets.BillionKeys;
import io.fairseek.tools.bench.sets.BytesOnDisk;
import io.fairseek.tools.bench.sets.DensePair;
import io.fairseek.tools.bench.sets.EvensAndOdds;
import io.fairseek.tools.bench.sets.ManyWay;
import io.fairseek.tools.bench.sets.RealSets;
import io.fairseek.tools.bench.sets.ScatteredKeys;
import io.fairseek.tools.bench.sets.Selective;
import io.fairseek.tools.bench.sets.StartUp;
import io.fairseek.tools.bench.sets.WideUnion;
import io.fairseek.tools.bench.tables.Equalities;
import io.fairseek.tools.bench.tables.FilteredGroups;
import io.fairseek.tools.bench.tables.PriceRanges;
import io.fairseek.tools.bench.tables.TableBuild;
import java.util.LinkedHashMap;
import java.util.Map;

/** The benchmark table. */
final class Rows {
    private Rows() {}

    /** Returns the rows by their ids, in the table's order. */
    static Map<String, Row> all() {
        Map<String, Row> rows = new LinkedHashMap<>();
        rows.put("S1", new EvensAndOdds());
        rows.put("S2", new DensePair());
        rows.put("S3", new ManyWay());
        rows.put("S4", new RealSets());
        rows.put("S5", new WideUnion());
        rows.put("S6", new Selective());
        rows.put("S7", new ScatteredKeys());
        rows.put("S8", new BytesOnDisk());
        rows.put("S9", new BillionKeys());
        rows.put("S10", new StartUp());
        rows.put("T1", new Equalities());
        rows.put("T2", new PriceRanges());
        rows.put("T3", new FilteredGroups());
        rows.put("T4", new TableBuild());
        rows.put("J1", new Triangles());
        rows.put("J2", new Cliques());
        rows.put("J3", new Recursion());
        rows.put("P1", new TwoThreads());
        return rows;
    }
}
