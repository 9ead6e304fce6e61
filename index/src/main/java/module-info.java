/** Sets, tables and relations: how they are built, laid out and merged. */
// The query module is compiled later, and Chronicle and Agrona name their modules only in their manifests.
@SuppressWarnings({"module", "requires-automatic"})
module io.fairseek.index {
    requires transitive io.fairseek.store;
    requires chronicle.bytes;
    requires chronicle.core;
    requires org.agrona;

    exports io.fairseek.index;
    exports io.fairseek.index.write;
    exports io.fairseek.index.catalog to
            io.fairseek.query;
    exports io.fairseek.index.commit to
            io.fairseek.query;
    exports io.fairseek.index.relation to
            io.fairseek.query;
    exports io.fairseek.index.scratch to
            io.fairseek.query;
    exports io.fairseek.index.set to
            io.fairseek.query;
    exports io.fairseek.index.sort to
            io.fairseek.query;
    exports io.fairseek.index.table to
            io.fairseek.query;
    exports io.fairseek.index.text to
            io.fairseek.query;
}
