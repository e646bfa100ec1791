package plankton.dsl.study;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import plankton.dsl.script.CaseScript;
import plankton.engine.model.Case;
import plankton.engine.model.InvalidCaseException;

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

    /** Runs the script. Only the processes that a study starts may call this. */
    CaseScript load() {
        return CaseScript.load(
                Path.of(script), parameters, classpath.stream().map(Path::of).toList());
    }

    Case model(CaseScript loaded) {
        try {
            return refinement == null ? loaded.model() : refinement.applyTo(loaded.model());
        } catch (InvalidCaseException refusal) {
            throw loaded.explain(refusal);
        }
    }
}
