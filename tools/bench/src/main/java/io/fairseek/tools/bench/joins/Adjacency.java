package io.fairseek.tools.bench.joins;

/** The peer that is written by hand: each vertex's higher neighbours in one array, intersected by merging. */
final class Adjacency {
    static final String NAME = "a hand-written merge";

    private final int[] starts;
    private final int[] targets;

    /** Takes the edges as {@link Graph#ascending} gives them. */
    Adjacency(long[] edges) {
        int highest = 0;
        for (long edge : edges) {
            highest = Math.max(highest, Graph.target(edge));
        }
        starts = new int[highest + 2];
        targets = new int[edges.length];
        for (int i = 0; i < edges.length; i++) {
            starts[Graph.source(edges[i]) + 1]++;
            targets[i] = Graph.target(edges[i]);
        }
        for (int vertex = 0; vertex <= highest; vertex++) {
            starts[vertex + 1] += starts[vertex];
        }
    }

    long triangles() {
        long count = 0;
        for (int a = 0; a < starts.length - 1; a++) {
            for (int i = starts[a]; i < starts[a + 1]; i++) {
                int b = targets[i];
                count += common(i + 1, starts[a + 1], starts[b], starts[b + 1]);
            }
        }
        return count;
    }

    private int common(int left, int leftEnd, int right, int rightEnd) {
        int count = 0;
        while (left < leftEnd && right < rightEnd) {
            if (targets[left] < targets[right]) {
                left++;
            } else if (targets[left] > targets[right]) {
                right++;
            } else {
                count++;
                left++;
                right++;
            }
        }
        return count;
    }
}
