/** Sets, tables and relations: how they are built, laid out and merged. */
module io.fairseek.index {
    requires transitive io.fairseek.store;

    exports io.fairseek.index;
}
