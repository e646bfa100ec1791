package plankton.dsl.run;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import plankton.dsl.script.CaseScript;
import plankton.dsl.script.mistakes.FileFinder;
import plankton.engine.model.Case;
import plankton.engine.model.InvalidCaseException;

/**
 * All that decides the case of a run.
 *
 * @param parameters as typed after {@code -p}
 * @param refinement null outside a convergence study
 * @param start the results of the run whose last state is this one's first; null for the start that the script states
 */
public record CaseSource(
        Path script,
        FileFinder finder,
        Map<String, String> parameters,
        List<Path> classpath,
        Refinement refinement,
        Path start) {

    public static CaseSource of(Path script, Map<String, String> parameters, List<Path> classpath) {
        return new CaseSource(script, FileFinder.BESIDE, parameters, classpath, null, null);
    }

    public CaseSource with(Refinement finer) {
        return new CaseSource(script, finder, parameters, classpath, finer, start);
    }

    public CaseSource with(FileFinder other) {
        return new CaseSource(script, other, parameters, classpath, refinement, start);
    }

    public CaseSource with(Map<String, String> values) {
        return new CaseSource(script, finder, values, classpath, refinement, start);
    }

    public CaseSource startingFrom(Path results) {
        return new CaseSource(script, finder, parameters, classpath, refinement, results);
    }

    /** Runs the script. */
    public LoadedCase load() throws IOException {
        Set<Recipe.Mention> mentions = Collections.synchronizedSet(new LinkedHashSet<>());
        CaseScript loaded = CaseScript.load(script, parameters, classpath, (from, name) -> {
            Path file = finder.find(from, name);
            mentions.add(new Recipe.Mention(from.toString(), name, file.toString()));
            return file;
        });
        List<String> warnings = new ArrayList<>(loaded.warnings());
        Map<String, byte[]> copies = Recipe.copiesOf(this, List.copyOf(mentions));
        Case c = refined(loaded);
        if (start != null) {
            LastState state = LastState.of(start);
            c = state.asStartOf(c, warnings::add);
            state.files().forEach((name, content) -> copies.put(Recipe.START + "/" + name, content));
        }
        return new LoadedCase(loaded, c, copies, warnings);
    }

    private Case refined(CaseScript loaded) {
        try {
            return refinement == null ? loaded.model() : refinement.applyTo(loaded.model());
        } catch (InvalidCaseException refusal) {
            throw loaded.explain(refusal);
        }
    }
}
