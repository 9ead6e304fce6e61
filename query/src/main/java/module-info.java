/** The library's front door: {@link io.fairseek.query.Store} and the queries that it answers. */
// Chronicle and Agrona name their modules only in their manifests.
@SuppressWarnings({"requires-automatic", "requires-transitive-automatic"})
module io.fairseek.query {
    requires transitive io.fairseek.index;
    requires transitive chronicle.bytes;
    requires transitive org.agrona;
    requires transitive roaringbitmap;

    exports io.fairseek.query;
}
