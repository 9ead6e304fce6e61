package io.fairseek.query.program;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Finds the groups of relations that are defined in terms of each other, by Tarjan's algorithm. It keeps its own
 * stack, since a program may be a chain of any length.
 */
final class Components {
    /** Stands for the number of a symbol whose group is complete. */
    private static final int PLACED = Integer.MAX_VALUE;

    private static final class Visit {
        final Iterator<Symbol> uses;
        final int number;
        final int height;
        int earliest;

        Visit(Symbol symbol, int number, int height) {
            this.uses = symbol.uses.iterator();
            this.number = number;
            this.height = height;
            this.earliest = number;
        }
    }

    private final Map<Symbol, Integer> numbers = new HashMap<>();
    private final List<Symbol> unplaced = new ArrayList<>();
    private final List<Visit> path = new ArrayList<>();

    /** Returns the groups that {@code root} needs and no earlier call returned, each after those that it uses. */
    List<Set<Symbol>> from(Symbol root) {
        List<Set<Symbol>> groups = new ArrayList<>();
        if (!numbers.containsKey(root)) {
            enter(root);
        }
        while (!path.isEmpty()) {
            Visit visit = path.getLast();
            if (visit.uses.hasNext()) {
                follow(visit, visit.uses.next());
            } else if (path.removeLast().earliest < visit.number) {
                path.getLast().earliest = Math.min(path.getLast().earliest, visit.earliest);
            } else {
                groups.add(place(visit));
            }
        }
        return groups;
    }

    private void follow(Visit visit, Symbol used) {
        Integer number = numbers.get(used);
        if (number == null) {
            enter(used);
        } else {
            visit.earliest = Math.min(visit.earliest, number);
        }
    }

    private void enter(Symbol symbol) {
        path.add(new Visit(symbol, numbers.size(), unplaced.size()));
        numbers.put(symbol, numbers.size());
        unplaced.add(symbol);
    }

    private Set<Symbol> place(Visit first) {
        List<Symbol> members = unplaced.subList(first.height, unplaced.size());
        Set<Symbol> group = new LinkedHashSet<>(members);
        members.clear();
        group.forEach(symbol -> numbers.put(symbol, PLACED));
        return group;
    }
}
