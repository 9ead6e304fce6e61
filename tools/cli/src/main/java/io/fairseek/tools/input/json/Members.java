package io.fairseek.tools.input.json;

import io.fairseek.tools.input.Limits;
import io.fairseek.tools.input.row.Heading;
import io.fairseek.tools.input.source.MalformedException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The tree of member names that a file has used, so that a dotted name is put together once and not for each row. */
final class Members {
    /** Names of objects are no columns, but a file that uses data as names makes them without end. */
    private static final int MOST_MEMBERS = 3 * Limits.TABLE_COLUMNS;

    /** One path from the row to a value. */
    static final class Member {
        private final String path;
        private final Map<String, Member> children = new HashMap<>();
        private int column = -1;
        private long owner;

        private Member(String path) {
            this.path = path;
        }

        /** Records that the object with this identity has the member, and tells whether that is news. */
        boolean claim(long object) {
            boolean first = owner != object;
            owner = object;
            return first;
        }
    }

    private final Member root = new Member("");
    private final List<Heading> headings = new ArrayList<>();
    private final Map<String, Integer> columns = new HashMap<>();
    private int count;
    private int nestedCount;

    Member root() {
        return root;
    }

    List<Heading> headings() {
        return headings;
    }

    /** Returns how many members are objects with members of their own. */
    int nestedCount() {
        return nestedCount;
    }

    Member child(Member parent, String name) throws MalformedException {
        Member child = parent.children.get(name);
        if (child == null) {
            child = new Member(parent.path.isEmpty() ? name : parent.path + "." + name);
            if (child.path.length() > Limits.NAME_CHARACTERS) {
                throw new MalformedException(Limits.LONG_NAME + ", counting the names that it is nested in");
            }
            if (++count > MOST_MEMBERS) {
                throw new MalformedException(Limits.MANY_COLUMNS);
            }
            nestedCount += parent.children.isEmpty() && !parent.path.isEmpty() ? 1 : 0;
            parent.children.put(name, child);
        }
        return child;
    }

    /** Returns the column of a member, which becomes one when this is first asked. */
    int column(Member member) throws MalformedException {
        if (member.column < 0) {
            Heading heading = Heading.of(member.path.isBlank() ? Heading.nameAt(headings.size()) : member.path);
            member.column = columns.computeIfAbsent(heading.name(), _ -> headings.size());
            if (member.column == Limits.TABLE_COLUMNS) {
                throw new MalformedException(Limits.MANY_COLUMNS);
            }
            if (member.column == headings.size()) {
                headings.add(heading);
            }
        }
        return member.column;
    }
}
