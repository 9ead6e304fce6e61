package io.fairseek.tools.input;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import io.fairseek.index.FieldType;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TypesTest extends ReaderFixture {
    /** Reads values as the second column of a file with tabs, which hints at no decimal mark. */
    private String column(List<String> values) {
        Table table =
                table(file("t.tsv", values.stream().map(value -> "r\t" + value).collect(joining("\n", "r\tx\n", ""))));
        return table.fields().replace("r:text x:", "") + " "
                + table.rows().stream()
                        .map(row -> row.substring(row.indexOf('|') + 1))
                        .collect(joining(";"));
    }

    private String column(String values) {
        return column(List.of(values.split(";", -1)));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "1;-2;+3;−4 | int 1;-2;3;-4",
                "9223372036854775807;-9223372036854775808 | int 9223372036854775807;-9223372036854775808",
                "1;NA;n/a;NULL;\\N;;2 | int 1;;;;;;2",
                "12.50;3;.5;-0.125 | decimal 12.500;3.000;0.500;-0.125",
                "1,234.5;2,000 | decimal 1234.5;2000.0",
                "1.234;7,25 | decimal 1234.00;7.25",
                "1,234,567;8 | int 1234567;8",
                "0.0;-0.0;1.5e0 | float 0.0;-0.0;1.5",
                "1;NaN;-inf | float 1.0;NaN;-Infinity",
                "1234.5;0.30000000000000004 | float 1234.5;0.30000000000000004",
                "TRUE;false;NA | bool true;false;",
                "2024-02-29;2024/3/1;2 Mar 2024;March 3, 2024;04-MAR-2024 | date 2024-02-29;2024-03-01;2024-03-02;2024-03-03;2024-03-04",
                "03/04/2024;13/04/2024 | date 2024-04-03;2024-04-13",
                "3/4/2024;4/13/2024 | date 2024-03-04;2024-04-13",
                "03.04.2024 | date 2024-04-03",
                "2024-01-31;2024-01-31 10:20;1/31/2024 12:05:00 AM | timestamp 2024-01-31T00:00:00Z;2024-01-31T10:20:00Z;2024-01-31T00:05:00Z",
                "2024-01-31T01:00:00.5+05:30;2024-01-31 10:00:00 UTC | timestamp 2024-01-30T19:30:00.500Z;2024-01-31T10:00:00Z"
            })
    void aColumnGetsTheNarrowestTypeOfAllItsRows(String values, String expected) {
        assertThat(column(values)).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "1200;0450 | leading zero",
                "1;31415926535897932384626 | 64 bits",
                "1;9223372036854775808 | 64-bit",
                "9007199254740993;1e3 | more digits",
                "3.14159265358979323846 | more digits",
                "+4930123;+4940567 | code",
                "555 123 456 | code",
                "192.168.100.200 | code",
                "1;2;about 3 | about 3",
                "1;12e999 | 12e999",
                "$5;$6.50 | currency",
                "2024-01-31;2023-02-29 | 2023-02-29",
                "13/01/2024;01/13/2024 | 01/13/2024",
                "DE;NA | --null",
                "2024-01-31T10:00:00.123456789Z | nanoseconds"
            })
    void whatATypeWouldLoseStaysTextWithANote(String values, String cause) {
        assertThat(column(values)).isEqualTo("text " + values);
        assertThat(notes()).contains(cause, "t.tsv, line ");
    }

    @Test
    void theLastOfManyRowsStillDecides() {
        assertThat(csv("x\n" + "1\n".repeat(200_000) + "007\n").fields()).isEqualTo("x:text");
    }

    @Test
    void anAmbiguousDateIsAskedAbout() {
        assertRefused(() -> column("03/04/2024;05/06/2024"), "line 2", "03/04/2024", "--date-format");
        assertRefused(() -> column("31/01/24"), "--date-format");
        options.dateFormat("%m/%d/%Y");
        assertThat(column("03/04/2024;5/6/99")).isEqualTo("date 2024-03-04;1999-05-06");
        options.dateFormat("dd/MM/yyyy");
        assertThat(column("03/04/2024")).isEqualTo("date 2024-04-03");
        assertRefused(() -> column("04/13/2024"), "--date-format");
    }

    @Test
    void anAmbiguousMarkIsSettledByOtherColumnsOrAskedAbout() {
        assertThat(csv("a,b\n1.234,\"1,234\"\n").rows()).containsExactly("0: 1.234|1234");
        assertThat(csv("a;b\n1.234;2,5\n").rows()).containsExactly("0: 1234|2.5");
        assertRefused(() -> csv("a;b\n1.234;2\n"), "1.234", "--decimal-mark");
        assertRefused(() -> column("1,234"), "--decimal-mark");
        options.decimalMark("comma");
        assertThat(column("1,234")).isEqualTo("decimal 1.234");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "INT | 007;2.0;1e3 | int 7;2;1000", "UINT | 18446744073709551615 | uint 18446744073709551615",
                        "TEXT | 1.50;NA | text 1.50;NA",
                "FLOAT | 1.5 | float 1.5", "DECIMAL | 1;2.5e-2 | decimal 1.000;0.025",
                        "BOOL | yes;N;1 | bool true;false;true",
                "DATE | 20240131 | date 2024-01-31",
                        "TIMESTAMP | 2024-01-31 00:00:00.123456789 | timestamp 2024-01-31T00:00:00.123456Z"
            })
    void aDeclaredTypeAdmitsMoreSpellings(FieldType type, String values, String expected) {
        types.put("X", type);
        assertThat(column(values)).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource({
        "INT,1.5",
        "INT,9223372036854775808",
        "UINT,-1",
        "FLOAT,x",
        "BOOL,2",
        "DATE,2024-01-31 10:00",
        "DATE,2024-13-01"
    })
    void aDeclaredTypeNeverRounds(FieldType type, String value) {
        types.put("x", type);
        assertRefused(() -> column(value), "line 2", value, type.toString());
    }

    @Test
    void numbersEqualWhatTheJdkParses() {
        Random random = new Random(3);
        List<String> floats = Stream.generate(() -> new BigInteger(random.nextInt(1, 70), random) + "."
                        + random.nextInt(1000) + "e" + random.nextInt(-40, 40))
                .limit(20_000)
                .toList();
        assertThat(column(floats))
                .isEqualTo("float "
                        + floats.stream()
                                .map(text -> Double.valueOf(text).toString())
                                .collect(joining(";")));
        List<BigDecimal> decimals = Stream.generate(
                        () -> BigDecimal.valueOf(random.nextLong() >> random.nextInt(25, 64), random.nextInt(7)))
                .limit(20_000)
                .toList();
        assertThat(column(decimals.stream()
                        .map(value -> String.format(Locale.GERMANY, "%,." + value.scale() + "f", value))
                        .toList()))
                .isEqualTo("decimal "
                        + decimals.stream()
                                .map(value -> value.setScale(6).toPlainString())
                                .collect(joining(";")));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "uuuu-MM-dd'T'HH:mm:ssxxx",
                "uuuu/M/d H:mm:ss xx",
                "d.M.uuuu HH:mm:ss.SSSXXX",
                "MMM d, uuuu h:mm:ss a xxx"
            })
    void timesEqualWhatTheJdkFormatted(String pattern) {
        Random random = new Random(4);
        List<Instant> moments = random.longs(5_000, -30_000_000_000L, 200_000_000_000L)
                .mapToObj(Instant::ofEpochSecond)
                .toList();
        DateTimeFormatter format = DateTimeFormatter.ofPattern(pattern, Locale.ENGLISH);
        List<String> spelled = moments.stream()
                .map(moment -> format.format(moment.atOffset(ZoneOffset.ofTotalSeconds(900 * random.nextInt(-48, 48)))))
                .toList();
        assertThat(column(spelled))
                .isEqualTo(
                        "timestamp " + moments.stream().map(Instant::toString).collect(joining(";")));
    }
}
