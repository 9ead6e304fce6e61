package io.fairseek.testdata;

import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * A set query and its answer, worked out the naive way: by asking of every key in sight whether it belongs.
 *
 * @param parameter the index of a {@code SET}, the threshold of an {@code AT_LEAST}, or the modulus of a {@code FILTER}
 * @param members the answer, ascending
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared or changed, and boxing millions of keys would be slow.
public record Model(Operator operator, int parameter, List<Model> inputs, long[] members) {
    /** The kinds of node. {@code FILTER} drops the multiples of its parameter; {@code RANGE} keeps a middle stretch. */
    public enum Operator {
        SET,
        AND,
        OR,
        EXCEPT,
        XOR,
        AT_LEAST,
        FILTER,
        RANGE
    }

    /** Makes a random tree of at most {@code depth} operators over {@code sets}. */
    public static Model random(RandomGenerator random, List<long[]> sets, int depth) {
        if (depth == 0 || random.nextInt(8) == 0) {
            int index = random.nextInt(sets.size());
            return new Model(Operator.SET, index, List.of(), sets.get(index));
        }
        Operator operator = Operator.values()[random.nextInt(1, Operator.values().length)];
        int arity = switch (operator) {
            case FILTER, RANGE, SET -> 1;
            case EXCEPT, XOR -> 2;
            case OR -> depth == 1 && random.nextInt(6) == 0 ? 20 : random.nextInt(2, 4);
            case AND -> random.nextInt(2, 4);
            case AT_LEAST -> random.nextInt(2, depth == 1 ? 7 : 4);
        };
        List<Model> inputs = IntStream.range(0, arity)
                .mapToObj(_ -> random(random, sets, depth - 1))
                .toList();
        return of(
                operator, operator == Operator.AT_LEAST ? random.nextInt(1, arity + 1) : random.nextInt(2, 5), inputs);
    }

    private static Model of(Operator operator, int parameter, List<Model> inputs) {
        Model node = new Model(operator, parameter, inputs, new long[0]);
        long[] inSight = KeySets.ascending(inputs.stream()
                .flatMapToLong(input -> LongStream.of(input.members))
                .toArray());
        return new Model(
                operator,
                parameter,
                inputs,
                LongStream.of(inSight).filter(node::admits).toArray());
    }

    /** Returns the lowest key that a {@code RANGE} keeps. */
    public long low() {
        long[] keys = inputs.getFirst().members;
        return keys.length == 0 ? 0 : keys[keys.length / (parameter + 2)];
    }

    /** Returns the highest key that a {@code RANGE} keeps. */
    public long high() {
        long[] keys = inputs.getFirst().members;
        return keys.length == 0 ? 0 : keys[(keys.length - 1) * parameter / 4];
    }

    /** Returns the members at or above {@code first}. */
    public long[] from(long first) {
        return LongStream.of(members).filter(key -> key >= first).toArray();
    }

    private boolean holds(long key) {
        return Arrays.binarySearch(members, key) >= 0;
    }

    private boolean admits(long key) {
        int holders = 0;
        for (Model input : inputs) {
            holders += input.holds(key) ? 1 : 0;
        }
        return switch (operator) {
            case SET, OR -> holders > 0;
            case AND -> holders == inputs.size();
            case EXCEPT -> holders == 1 && inputs.getFirst().holds(key);
            case XOR -> holders == 1;
            case AT_LEAST -> holders >= parameter;
            case FILTER -> key % parameter != 0;
            case RANGE -> low() <= key && key <= high();
        };
    }

    @Override
    public String toString() {
        return operator == Operator.SET ? "s" + parameter : operator + "/" + parameter + inputs;
    }
}
