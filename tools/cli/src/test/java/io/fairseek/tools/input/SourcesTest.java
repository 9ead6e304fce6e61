package io.fairseek.tools.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.fairseek.index.KeyType;
import io.fairseek.tools.input.source.Source;
import io.fairseek.tools.input.source.Sources;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SourcesTest extends ReaderFixture {
    private List<String> names(String... arguments) {
        try (Sources sources = open(arguments)) {
            return sources.list().stream().map(Source::name).toList();
        }
    }

    private static byte[] zip(String content, String... names) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            zip.setLevel(0);
            for (String name : names) {
                zip.putNextEntry(new ZipEntry(name));
                zip.write(content.getBytes(UTF_8));
            }
        }
        return bytes.toByteArray();
    }

    @Test
    void aNameLosesGzAndOneExtension() {
        assertThat(names(file("a.b.txt.GZ", ""), file("plain", ""), file("c.gz", "")))
                .containsExactly("a.b", "plain", "c");
    }

    @Test
    void foldersAndArchivesGiveTheirFilesInOrderWithoutLitter() throws IOException {
        for (String name : List.of("b.txt", "a.txt", ".DS_Store", "Thumbs.db", "_SUCCESS", "sub/c.txt")) {
            file("in/" + name, "1");
        }
        file("in/z.zip", zip("1", "x/e.txt", "__MACOSX/x/._e.txt", "../d.txt"));
        assertThat(names(folder.resolve("in").toString())).containsExactly("a", "b", "c", "d", "e");
    }

    @Test
    void whatIsMissingOrEmptyIsNamed() throws IOException {
        assertRefused(() -> names("absent.txt"), "absent.txt", "no such file");
        assertRefused(() -> names(Files.createDirectory(folder.resolve("void")).toString()), "void", "no files");
        assertRefused(() -> names(file("bad.zip", "text")), "bad.zip");
        assertRefused(() -> table(file("book.xlsx", zip("", "sheet.xml"))), "book.xlsx", "CSV");
    }

    @Test
    void damagedCompressedDataIsRefused() throws IOException {
        byte[] packed = gzip("a,b\n1,2\n".getBytes(UTF_8));
        assertRefused(
                () -> table(file("cut.csv.gz", Arrays.copyOf(packed, packed.length - 3))), "cut.csv.gz", "cut short");
        byte[] archive = zip("a,b\n1,2\n", "t.csv");
        archive[new String(archive, Charset.forName("latin1")).indexOf("1,2")] = '7';
        assertRefused(() -> table(file("t.zip", archive)), "t.zip/t.csv", "checksum");
    }

    @Test
    void aPipeIsReadTwiceThroughATemporaryFileThatIsThenRemoved() throws IOException {
        standardInput = gzip("a,b\n1,x\n".getBytes(UTF_8));
        assertThat(table("-").rows()).containsExactly("0: 1|x");
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void progressAddsUpToTheSizeForEachPass() {
        csv("a,b\n1,é\n");
        assertThat(progress).isEqualTo(2 * 9);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
    void unicodeIsRecognisedWithAndWithoutAMark(String encoding) {
        for (String mark : List.of("", "\ufeff")) {
            Table table = table(file("t.csv", (mark + "id,city\n1,Köln 🚲\n").getBytes(Charset.forName(encoding))));
            assertThat(table).isEqualTo(new Table(KeyType.INT64, "id:int city:text", List.of("0: 1|Köln 🚲")));
        }
    }

    @Test
    void aCodePageIsFoundEvenFarIntoTheFile() {
        String text = "city\n" + "Bonn\n".repeat(100_000) + "Grüße €\n";
        Table table = table(file("t.csv", text.getBytes(Charset.forName("windows-1252"))));
        assertThat(table.rows()).last().isEqualTo("100000: Grüße €");
        assertThat(notes()).contains("windows-1252", "--encoding");
    }

    @ParameterizedTest
    @CsvSource({"windows-1251,Москва", "GBK,北京市", "Shift_JIS,東京です"})
    void anotherCodePageMustBeNamed(String encoding, String city) {
        String file = file("t.csv", ("id,city\n1," + city + "\n").getBytes(Charset.forName(encoding)));
        assertRefused(() -> table(file), "line 2", "--encoding");
        options.encoding(encoding);
        assertThat(table(file).rows()).containsExactly("0: 1|" + city);
    }

    @Test
    void aStrayByteInUtf8IsReportedWithItsLine() {
        byte[] bytes = "city\nKöln\nZXrich\n".getBytes(UTF_8);
        bytes[12] = (byte) 0xfc;
        assertRefused(() -> table(file("t.csv", bytes)), "line 3", "0xFC");
    }
}
