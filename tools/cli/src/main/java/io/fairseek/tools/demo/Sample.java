package io.fairseek.tools.demo;

import io.fairseek.store.StorageException;
import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntFunction;

/** The files of an imaginary shop. The same number of users always gives the same files. */
final class Sample {
    private static final List<String> COUNTRIES = List.of("US", "DE", "BR", "IN", "FR", "JP", "NG", "SE");
    private static final List<String> PLANS = List.of("free", "plus", "pro");
    private static final List<String> MONTHS = List.of("jan", "feb", "mar", "apr");
    private static final LocalDate OPENING = LocalDate.of(2023, 1, 1);

    /** Friends have nearby ids, which gives the graph the triangles that real ones have. */
    private static final int NEIGHBOURHOOD = 12;

    private final SplittableRandom random = new SplittableRandom(1);
    private final Path folder;
    private final int users;

    Sample(Path folder, int users) {
        this.folder = folder;
        this.users = users;
    }

    void write() {
        try {
            Files.createDirectory(folder.resolve("lists"));
            list("buyers", id -> random.nextInt(100) < 30 ? id + "\n" : "");
            list("churned", id -> random.nextInt(100) < 8 ? id + "\n" : "");
            for (String month : MONTHS) {
                list("visited_" + month, id -> random.nextInt(100) < 40 ? id + "\n" : "");
            }
            list("evens", id -> id % 2 == 0 ? id + "\n" : "");
            list("odds", id -> id % 2 == 1 ? id + "\n" : "");
            list("ends", id -> id == 1 || id == users ? id + "\n" : "");
            file("users.csv", "id,country,age,plan,joined,spent\n", this::user);
            file("friends.tsv", "", id -> friendship(id) + friendship(id) + friendship(id));
        } catch (IOException e) {
            throw new StorageException("write the sample in " + folder, e);
        }
    }

    private String user(int id) {
        String age = random.nextInt(20) == 0 ? "" : Integer.toString(18 + skewed(55));
        int plan = skewed(PLANS.size());
        return id + "," + COUNTRIES.get(skewed(COUNTRIES.size())) + "," + age + "," + PLANS.get(plan) + ","
                + OPENING.plusDays(random.nextInt(730)) + "," + BigDecimal.valueOf(skewed(20_000 << plan), 2) + "\n";
    }

    private String friendship(int id) {
        return id + "\t" + (1 + (id + random.nextInt(NEIGHBOURHOOD)) % users) + "\n";
    }

    /** Returns a number below {@code bound}, more often a small one. */
    private int skewed(int bound) {
        return Math.min(random.nextInt(bound), random.nextInt(bound));
    }

    private void list(String name, IntFunction<String> linesOfUser) throws IOException {
        file("lists/" + name + ".txt", "", linesOfUser);
    }

    private void file(String name, String header, IntFunction<String> linesOfUser) throws IOException {
        try (Writer out = Files.newBufferedWriter(folder.resolve(name))) {
            out.write(header);
            for (int id = 1; id <= users; id++) {
                out.write(linesOfUser.apply(id));
            }
        }
    }
}
