module example {
    requires io.fairseek.query;
}
