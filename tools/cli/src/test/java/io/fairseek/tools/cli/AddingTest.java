package io.fairseek.tools.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** What becomes of data that is added to a name, and differs from what the name was built from. */
class AddingTest extends CommandFixture {
    @Test
    void aDecimalGainsThePlacesOfNewRowsAndKeepsItsOldValues() {
        add("id,p\n1,10.5\n2,-0.5\n", "--key id");
        add("id,p\n3,1.25\n4,10.50\n", "--append");
        add("id,p\n5,2\n", "--append");

        for (int pass = 0; pass < 2; pass++) {
            assertThat(ok("query @s TRUE --select p")).isEqualTo("p\n10.50\n-0.50\n1.25\n10.50\n2.00\n");
            assertThat(ok("query @s 'p = 10.5'")).isEqualTo("1\n4\n");
            assertThat(ok("query @s 'p < 1.3' --sum p")).endsWith("2\t0.75\n");
            assertThat(ok("query @s TRUE --group-by p --limit 1")).endsWith("10.50\t2\n");
            assertThat(ok("rules @s 'q(a, b) :- t.p(a, p), t.p(b, p), a < b.'")).endsWith("1\t4\n");
            ok("verify @s");
            ok("compact @s");
        }
    }

    @Test
    void placesThatWouldOverflowAnOldValueAreRefused() {
        add("id,p\n1,12345678901234567.5\n", "--key id");
        input = "id,p\n2,0.001\n";

        assertThat(fails(2, "build @s - --table t --append")).contains("1 places", "3 places", "replace the table");
    }

    @Test
    void aFieldWithNoValueTakesTheTypeOfItsFirst() {
        add("id,n,code\n1,,\n", "--key id");

        assertThat(add("id,n,code\n2,10,7\n", "--append --type code=text")).contains("n had no value", "type int");
        assertThat(ok("query @s \"n > 5 AND code = '7'\"")).isEqualTo("2\n");
    }

    @Test
    void aFieldWhoseValuesWereAllDeletedMayChangeItsType() {
        add(
                IntStream.range(0, 3000)
                        .mapToObj(id -> id + (id == 1 ? ",x\n" : ",\n"))
                        .collect(Collectors.joining("", "id,n\n", "")),
                "--key id");
        add("id,n\n1,10\n", "--upsert");

        for (int pass = 0; pass < 2; pass++) {
            assertThat(ok("query @s 'n IS NOT NULL' --select key,n")).endsWith("\n1\t10\n");
            ok("verify @s");
            ok("compact @s");
        }
    }

    @Test
    void keysFromAnotherFieldAreRefusedAndThoseFromARenamedColumnAreNoted() {
        add("id,n\n1,50\n", "--key id");
        input = "id,n\n9,1\n";

        assertThat(fails(2, "build @s - --table t --upsert --key n")).contains("keyed by id");
        assertThat(add("user,n\n9,1\n", "--upsert --key user")).contains("keyed by id", "come from user");
        assertThat(ok("query @s TRUE --select key,n")).endsWith("1\t50\n9\t1\n");
    }

    @Test
    void addingToANameThatIsNotThereIsNoted() {
        add("id\n1\n", "--key id");

        assertThat(run("build @s - --table T --append").err()).contains("nothing named T");
    }

    @Test
    void aRelationSaysWhereItTookAHeaderAndThatItAddsByPosition() {
        input = "ann,bob\nbob,cy\n";

        assertThat(run("build @s --relation r -").err()).contains("read as the header", "--no-header");
        assertThat(run("build @s --relation r - --append").err()).contains("in this order: ann, bob");
    }

    @Test
    void deleteRemovesNoKeyThatTheSameQueryLeavesOut() throws IOException {
        write("b.txt", "1 2 3 4");
        write("c.txt", "2");
        ok("build @s --sets @b.txt @c.txt");
        add("id\n1\n", "--key id");

        assertThat(ok("query @s 'b AND NOT c'")).isEqualTo("1\n");
        assertThat(ok("delete @s 'NOT c' --set b")).isEqualTo("1\n");
        assertThat(ok("query @s b")).isEqualTo("2\n3\n4\n");
    }

    @Test
    void aColumnNamedLikeTheKeyKeepsItsValues() {
        add("_key,f\n7,-Infinity\n", "");

        assertThat(ok("query @s 'f = -Infinity' --select '_key,*'")).isEqualTo("_key\t_key_2\tf\n0\t7\t-Infinity\n");
    }

    @Test
    void oneColumnOfTuplesServesAsASetAndAsABitmap() {
        input = "1 2\n3 4\n";
        ok("build @s --relation e -");
        ok("rules @s 'q(a) :- e(a, _).' --save sources");
        ok("rules @s 'q(b) :- e(_, b).' --format roaring --output @targets.bin");
        ok("build @s --sets @targets.bin");

        assertThat(ok("query @s 'sources OR targets EXCEPT key = 3'")).isEqualTo("1\n2\n4\n");
        assertThat(fails(2, "rules @s 'q(a, b) :- e(a, b).' --format roaring")).contains("one column of integers");
    }

    /** Returns the notes of a build of {@code rows} as the table t. */
    private String add(String rows, String options) {
        input = rows;
        Outcome outcome = run("build @s - --table t " + options);
        assertThat(outcome.status()).as(outcome.err()).isZero();
        return outcome.err();
    }
}
