package plankton.dsl.study;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import plankton.dsl.report.Page;
import plankton.dsl.script.mistakes.Phrases;
import plankton.engine.internal.io.AtomicFile;

/** A run for every combination of the values of some parameters. The last parameter changes fastest. */
final class Sweep extends Study {
    private final List<String> averaged;

    private Sweep(List<Trial> trials, List<String> averaged) {
        super("sweep", trials);
        this.averaged = List.copyOf(averaged);
    }

    static Sweep of(Variant base, Map<String, String> lists, List<String> averaged, Launcher launcher)
            throws IOException {
        if (lists.isEmpty()) {
            throw new IllegalArgumentException("Say what to sweep, as in -p name=a,b,c or -p name=0.1..0.9:9.");
        }
        for (String name : averaged) {
            if (!lists.containsKey(name)) {
                throw new IllegalArgumentException("--mean " + name + ": the sweep has no such parameter."
                        + Phrases.suggestionOrList(name, lists.keySet(), "It has"));
            }
        }
        List<Variant> variants = combinations(lists).stream().map(base::with).toList();
        List<Prospect> prospects = Survey.of(variants, launcher);
        Set<String> numbers = Prospect.numbersOf(prospects);
        Map<String, Trial> trials = new LinkedHashMap<>();
        for (int i = 0; i < variants.size(); i++) {
            Map<String, Value> settings = variants.get(i).values(numbers);
            String name = Trial.nameOf(settings, null);
            trials.putIfAbsent(
                    name, new Trial(name, Value.label(settings), settings, variants.get(i), prospects.get(i)));
        }
        return new Sweep(List.copyOf(trials.values()), averaged);
    }

    @Override
    List<String> ownTables() {
        return averaged.isEmpty() ? List.of() : List.of(Means.TABLE);
    }

    @Override
    Conclusion conclude(Results results, Page page, Path folder) throws IOException {
        JsonObject json = results.json(folder);
        if (averaged.isEmpty()) {
            new SweepFigures(results).addTo(page);
            return new Conclusion(List.of(results.table()), List.of(), results.worst(), json);
        }
        Means means = new Means(results, averaged);
        AtomicFile.write(folder.resolve(Means.TABLE), means.csv());
        means.addTo(page, folder);
        json.add("means", means.json());
        means.omissions().forEach(json.getAsJsonArray("warnings")::add);
        return new Conclusion(List.of(means.table()), means.omissions(), results.worst(), json);
    }

    private static List<Map<String, String>> combinations(Map<String, String> lists) {
        List<Map<String, String>> combinations = List.of(Map.of());
        for (Map.Entry<String, String> list : lists.entrySet()) {
            List<String> values = ValueList.parse("-p " + list.getKey(), list.getValue());
            if ((long) combinations.size() * values.size() > ValueList.MOST_VALUES) {
                throw new IllegalArgumentException("A sweep can have " + ValueList.MOST_VALUES + " runs at most.");
            }
            List<Map<String, String>> longer = new ArrayList<>();
            for (Map<String, String> start : combinations) {
                for (String value : values) {
                    Map<String, String> combination = new LinkedHashMap<>(start);
                    combination.put(list.getKey(), value);
                    longer.add(combination);
                }
            }
            combinations = longer;
        }
        return combinations;
    }
}
