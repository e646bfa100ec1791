package plankton.dsl.study;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import plankton.dsl.run.CaseSource;
import plankton.dsl.run.LoadedCase;
import plankton.dsl.run.Refinement;
import plankton.dsl.script.CaseScript;

/**
 * A case with its settings: all that another process needs to load it.
 *
 * @param refinement null outside a convergence study
 */
record Variant(String script, List<String> classpath, Map<String, String> parameters, Refinement refinement) {
    static Variant of(Path script, List<Path> classpath) throws IOException {
        Path folder = script.toAbsolutePath().resolveSibling("").toRealPath();
        return new Variant(
                folder.resolve(script.getFileName()).toString(),
                classpath.stream()
                        .map(entry -> entry.toAbsolutePath().normalize().toString())
                        .toList(),
                Map.of(),
                null);
    }

    Variant with(Map<String, String> overrides) {
        return new Variant(script, classpath, new LinkedHashMap<>(overrides), refinement);
    }

    Variant with(Refinement finer) {
        return new Variant(script, classpath, parameters, finer);
    }

    /** @param numbers the parameters that the case reads as numbers */
    Map<String, Value> values(Set<String> numbers) {
        Map<String, Value> values = new LinkedHashMap<>();
        parameters.forEach((name, typed) -> values.put(name, Value.of(typed, numbers.contains(name))));
        return values;
    }

    String caseName() {
        return CaseScript.nameOf(Path.of(script));
    }

    /** The folder of the script. */
    Path home() {
        return Path.of(script).getParent();
    }

    /** Those that its case is made from, as {@link Inputs} names them. */
    List<String> filesOf(LoadedCase loaded) {
        return Stream.concat(
                        loaded.script().files().stream(), classpath.stream().map(Path::of))
                .map(file -> Inputs.nameOf(home(), file))
                .toList();
    }

    /** Runs the script, which may end the process. So a study leaves that to the processes that it starts. */
    LoadedCase load() throws IOException {
        return CaseSource.of(
                        Path.of(script),
                        parameters,
                        classpath.stream().map(Path::of).toList())
                .with(refinement)
                .load();
    }
}
