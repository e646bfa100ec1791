package plankton.dsl.run;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import plankton.dsl.script.mistakes.FileFinder;

/**
 * Says how the copies in a result make its case. The values of the parameters are in the summary.
 *
 * @param script the copy to run
 * @param mentions which copy is meant by each name in each script, since a name may lead anywhere on its own machine
 * @param classpath where the user's own classes were. They are not copied
 * @param refinement null outside a convergence study
 * @param hasStart whether the run began from the results in {@link #START}
 */
record Recipe(
        int format,
        String script,
        List<Mention> mentions,
        List<String> classpath,
        Refinement refinement,
        boolean hasStart) {
    static final String FILE = "recipe.json";
    static final String START = "start";
    static final int FORMAT = 1;

    /** Holds the copies of files from outside the folder of the script. */
    private static final String ELSEWHERE = "elsewhere";

    /** The script {@code in} names a file. */
    record Mention(String in, String name, String file) {}

    /** The content of each file of a case, and its recipe. Those below the script keep their places beside it. */
    static Map<String, byte[]> copiesOf(CaseSource source, List<Mention> mentions) throws IOException {
        Map<Path, String> names = new HashMap<>();
        Map<String, byte[]> copies = new LinkedHashMap<>();
        Path home = whole(source.script().toString()).getParent();
        List<String> files = new ArrayList<>(List.of(source.script().toString()));
        mentions.forEach(mention -> files.add(mention.file()));
        for (String file : files) {
            if (!names.containsKey(whole(file)) && Files.isRegularFile(Path.of(file))) {
                String name = nameOfCopy(whole(file), home, names.size());
                names.put(whole(file), name);
                copies.put(name, Files.readAllBytes(Path.of(file)));
            }
        }
        if (!names.containsKey(whole(files.get(0)))) {
            // The script came through a pipe, and cannot be read twice. The summary has its text.
            return new LinkedHashMap<>();
        }
        Recipe recipe = new Recipe(
                FORMAT,
                names.get(whole(files.get(0))),
                mentions.stream()
                        .map(one -> new Mention(names.get(whole(one.in())), one.name(), names.get(whole(one.file()))))
                        .filter(one -> one.file() != null)
                        .distinct()
                        .toList(),
                source.classpath().stream()
                        .map(entry -> whole(entry.toString()).toString())
                        .toList(),
                source.refinement(),
                source.start() != null);
        copies.put(FILE, Json.text(recipe).getBytes(StandardCharsets.UTF_8));
        return copies;
    }

    /** @throws IllegalArgumentException if the folder of the copies has none that this release can read */
    static Recipe read(Path copies) throws IOException {
        Path file = copies.resolve(FILE);
        Recipe recipe = Json.read(file, Recipe.class)
                .filter(read -> read.format > FORMAT || read.isWhole())
                .orElseThrow(() -> new IllegalArgumentException(
                        file + " is missing or damaged. The script beside it may still run by itself."));
        if (recipe.format > FORMAT) {
            throw new IllegalArgumentException(
                    file + " has format " + recipe.format + ", which needs a later release of Plankton.");
        }
        return recipe;
    }

    /** Finds the copy of each file that the run read, and any other file as usual. */
    FileFinder finderIn(Path copies) {
        return (from, name) -> mentions.stream()
                .filter(one ->
                        name.equals(one.name()) && copies.resolve(one.in()).equals(from))
                .map(one -> copies.resolve(one.file()))
                .findFirst()
                .orElseGet(() -> FileFinder.BESIDE.find(from, name));
    }

    private boolean isWhole() {
        return script != null
                && classpath != null
                && mentions != null
                && mentions.stream().allMatch(one -> one != null && one.in() != null && one.file() != null);
    }

    private static String nameOfCopy(Path file, Path home, int number) {
        Path below = file.startsWith(home) ? home.relativize(file) : Path.of(ELSEWHERE);
        return Set.of(FILE, START, ELSEWHERE).contains(below.getName(0).toString())
                ? ELSEWHERE + "/" + number + "/" + file.getFileName()
                : below.toString().replace(File.separatorChar, '/');
    }

    private static Path whole(String file) {
        return Path.of(file).toAbsolutePath().normalize();
    }
}
