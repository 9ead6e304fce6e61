/** The cursor contract and the mapped files beneath every Fairseek structure. */
@SuppressWarnings("module") // The layers above are compiled later.
module io.fairseek.store {
    requires static transitive org.jspecify;

    exports io.fairseek.store;
    exports io.fairseek.store.block to
            io.fairseek.index,
            io.fairseek.query;
    exports io.fairseek.store.column to
            io.fairseek.index,
            io.fairseek.query;
    exports io.fairseek.store.kernel to
            io.fairseek.index,
            io.fairseek.query;
    exports io.fairseek.store.file to
            io.fairseek.index,
            io.fairseek.query;
}
