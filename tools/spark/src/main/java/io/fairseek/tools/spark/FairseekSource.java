package io.fairseek.tools.spark;

import io.fairseek.tools.spark.read.StoreTable;
import io.fairseek.tools.spark.write.Save;
import java.util.Map;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SQLContext;
import org.apache.spark.sql.SaveMode;
import org.apache.spark.sql.connector.catalog.Table;
import org.apache.spark.sql.connector.catalog.TableProvider;
import org.apache.spark.sql.connector.expressions.Transform;
import org.apache.spark.sql.sources.BaseRelation;
import org.apache.spark.sql.sources.CreatableRelationProvider;
import org.apache.spark.sql.sources.DataSourceRegister;
import org.apache.spark.sql.types.StructType;
import org.apache.spark.sql.util.CaseInsensitiveStringMap;
import scala.jdk.javaapi.CollectionConverters;

/**
 * The format {@code fairseek}.
 *
 * <p>Its table only reads, which makes Spark hand a {@code save} to {@link #createRelation}. That is the one entry which
 * takes all four save modes and the DataFrame itself, whose rows must be routed before the V2 write can have them.
 */
public final class FairseekSource implements DataSourceRegister, TableProvider, CreatableRelationProvider {
    @Override
    public String shortName() {
        return "fairseek";
    }

    /** Spark asks this before a write too, when there may be no store yet. So the table finds its own schema. */
    @Override
    public StructType inferSchema(CaseInsensitiveStringMap options) {
        return new StructType();
    }

    @Override
    public Table getTable(StructType schema, Transform[] partitioning, Map<String, String> options) {
        return new StoreTable(new CaseInsensitiveStringMap(options));
    }

    @Override
    public BaseRelation createRelation(
            SQLContext context,
            SaveMode mode,
            scala.collection.immutable.Map<String, String> options,
            Dataset<Row> rows) {
        Save.run(rows, mode, new CaseInsensitiveStringMap(CollectionConverters.asJava(options)));
        return new BaseRelation() {
            @Override
            public SQLContext sqlContext() {
                return context;
            }

            @Override
            public StructType schema() {
                return rows.schema();
            }
        };
    }
}
