package io.fairseek.tools.load;

import static io.fairseek.tools.input.Wording.count;

import io.fairseek.index.KeyType;
import io.fairseek.index.write.SetBuilder;
import io.fairseek.query.Description;
import io.fairseek.store.InvalidInputException;
import io.fairseek.tools.input.keys.KeyLists;
import io.fairseek.tools.input.source.Source;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Builds a set from each file.
 *
 * @param name the one set that all files go into, or null to name a set after each
 * @param keyType null for that of the set being added to, or else {@code int64}
 */
public record SetLoader(@Nullable String name, @Nullable KeyType keyType) implements Loader {
    private static final int MOST_SETS_LISTED = 10;

    @Override
    public List<String> load(Job job) {
        Map<String, List<Source>> sets = name != null
                ? Map.of(name, job.sources().list())
                : namedByFile(job.sources().list());
        Map<String, KeyType> types = new LinkedHashMap<>();
        sets.keySet().forEach(set -> types.put(set, typeOf(set, job)));
        job.progress().stage("reading", job.sources().size());
        List<String> summary = new ArrayList<>();
        long total = 0;
        for (Map.Entry<String, KeyType> set : types.entrySet()) {
            long keys = build(set.getKey(), set.getValue(), sets.getOrDefault(set.getKey(), List.of()), job);
            total += keys;
            if (sets.size() <= MOST_SETS_LISTED) {
                summary.add("set " + set.getKey() + ": " + count(keys, set.getValue() + " key"));
            }
        }
        return summary.isEmpty() ? List.of(count(sets.size(), "set") + ": " + count(total, "key")) : summary;
    }

    private KeyType typeOf(String set, Job job) {
        KeyType implied = job.extended(set, Description.OfSet.class)
                .map(Description.OfSet::keyType)
                .orElse(KeyType.INT64);
        return keyType != null ? keyType : implied;
    }

    private static long build(String set, KeyType type, List<Source> sources, Job job) {
        SetBuilder builder = job.writer().set(set, type, job.mode());
        for (Source source : sources) {
            if (type == KeyType.TEXT) {
                KeyLists.readText(source, job.readOptions(), builder::add);
            } else {
                KeyLists.readIntegers(source, type, job.readOptions(), builder::add);
            }
        }
        return builder.finish();
    }

    private static Map<String, List<Source>> namedByFile(List<Source> sources) {
        Map<String, List<Source>> sets = new LinkedHashMap<>();
        for (Source source : sources) {
            if (source.name().isEmpty()) {
                throw new InvalidInputException("the set from " + source.label() + " needs a name. Add --name NAME");
            }
            List<Source> rival = sets.put(source.name(), List.of(source));
            if (rival != null) {
                throw new InvalidInputException(rival.getFirst().label() + " and " + source.label()
                        + " would both be the set " + source.name()
                        + ". Rename one, or add --name NAME to put all inputs in one set");
            }
        }
        return sets;
    }
}
