package io.fairseek.query;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Compiles and runs the Java examples of each page of the manual, in order and with assertions on, over one store. */
class JavaExamplesTest {
    private static final Pattern EXAMPLE = Pattern.compile("```java\n(.*?)```", Pattern.DOTALL);

    private static final String PROGRAM = """
            import static io.fairseek.query.Cursors.*;
            import static io.fairseek.query.Filter.*;
            import io.fairseek.index.*;
            import io.fairseek.index.write.*;
            import io.fairseek.query.*;
            import io.fairseek.store.*;
            import java.math.*;
            import java.nio.file.*;
            import java.time.*;
            import java.util.*;
            import java.util.concurrent.*;
            import java.util.function.*;
            import org.roaringbitmap.RoaringBitmap;

            public class Examples {
                public static void run(Path folder) throws Exception {
            %s
                }
            }
            """;

    static List<Path> pages() throws IOException {
        try (Stream<Path> docs = Files.list(Path.of("../docs"))) {
            return Stream.concat(Stream.of(Path.of("../README.md")), docs.sorted())
                    .filter(page ->
                            page.toString().endsWith(".md") && !examples(page).isEmpty())
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("pages")
    void theExamplesRunAsPrinted(Path page, @TempDir Path work) throws Exception {
        Path source = Files.writeString(work.resolve("Examples.java"), PROGRAM.formatted(examples(page)));
        ByteArrayOutputStream errors = new ByteArrayOutputStream();
        int status = ToolProvider.getSystemJavaCompiler().run(null, errors, errors, "-proc:none", source.toString());
        assertThat(status).as(errors.toString(StandardCharsets.UTF_8)).isZero();
        try (URLClassLoader loader = new URLClassLoader(new URL[] {work.toUri().toURL()})) {
            loader.setDefaultAssertionStatus(true);
            loader.loadClass("Examples").getMethod("run", Path.class).invoke(null, work.resolve("store"));
        }
    }

    private static String examples(Path page) {
        try {
            return EXAMPLE.matcher(Files.readString(page))
                    .results()
                    .map(example -> "{\n" + example.group(1) + "}\n")
                    .collect(Collectors.joining());
        } catch (IOException e) {
            throw new AssertionError(page + " cannot be read", e);
        }
    }
}
