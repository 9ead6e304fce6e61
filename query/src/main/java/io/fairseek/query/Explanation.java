package io.fairseek.query;

import io.fairseek.query.plan.Trace.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** The work that one run of a query did. {@link #toString()} draws its tree. Immutable. */
public final class Explanation {
    /** A node with more inputs than this shows the first few, and sums up the rest in one line. */
    private static final int MOST_INPUTS_DRAWN = 12;

    private static final int WIDEST_INDENT = 120;

    private record Line(String label, String estimate, long seeks, long blocks) {}

    private final List<Node> trees;
    private final List<String> stages;
    private final long blocks;

    /** Takes the same tree once for each thread, and the labels of what consumed its keys, outermost first. */
    Explanation(List<Node> trees, List<String> stages, long blocks) {
        this.trees = trees;
        this.stages = stages;
        this.blocks = blocks;
    }

    /** Returns how many seeks the leaves made. */
    public long leafSeeks() {
        long seeks = 0;
        List<Node> waiting = new ArrayList<>(trees);
        while (!waiting.isEmpty()) {
            Node node = waiting.removeLast();
            seeks += node.inputs().isEmpty() ? node.cursor().seeks() : 0;
            waiting.addAll(node.inputs());
        }
        return seeks;
    }

    /** Returns how many windows and batches were evaluated. */
    public long blocks() {
        return blocks;
    }

    /** Draws the tree with the estimate, the seeks and the blocks of each node. The layout is for people, and may change. */
    @Override
    public String toString() {
        List<Line> lines = new ArrayList<>();
        if (!trees.isEmpty()) {
            draw(trees, "", "", lines);
        }
        int width = lines.stream().mapToInt(line -> line.label.length()).max().orElse(1);
        String layout = "%-" + width + "s %15s %12s %10s\n";
        StringBuilder drawing = new StringBuilder();
        stages.forEach(stage -> drawing.append(stage).append('\n'));
        drawing.append(layout.formatted("", "estimate", "seeks", "blocks"));
        for (Line line : lines) {
            drawing.append(layout.formatted(line.label, line.estimate, grouped(line.seeks), grouped(line.blocks)));
        }
        return drawing.toString();
    }

    private static void draw(List<Node> copies, String branch, String indent, List<Line> lines) {
        Node node = copies.getFirst();
        long estimate = node.plan().estimate();
        String label = node.plan().label().replaceAll("\\p{Cc}", " ");
        lines.add(line(branch + label, estimate == Long.MAX_VALUE ? "?" : grouped(estimate), copies));
        int inputs = node.inputs().size();
        int drawn = indent.length() > WIDEST_INDENT ? 0 : inputs > MOST_INPUTS_DRAWN ? MOST_INPUTS_DRAWN - 1 : inputs;
        for (int i = 0; i < drawn; i++) {
            boolean last = i == inputs - 1;
            draw(inputs(copies, i, i + 1), indent + (last ? "└─ " : "├─ "), indent + (last ? "   " : "│  "), lines);
        }
        if (drawn < inputs) {
            lines.add(line(indent + "└─ " + grouped(inputs - drawn) + " more", "", inputs(copies, drawn, inputs)));
        }
    }

    private static List<Node> inputs(List<Node> copies, int from, int to) {
        return copies.stream()
                .flatMap(copy -> copy.inputs().subList(from, to).stream())
                .toList();
    }

    private static Line line(String label, String estimate, List<Node> nodes) {
        return new Line(
                label,
                estimate,
                nodes.stream().mapToLong(node -> node.cursor().seeks()).sum(),
                nodes.stream().mapToLong(node -> node.cursor().blocks()).sum());
    }

    private static String grouped(long number) {
        return String.format(Locale.ROOT, "%,d", number);
    }
}
