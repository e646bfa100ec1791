package plankton.dsl.run;

import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import plankton.dsl.script.CaseScript;
import plankton.engine.model.Case;

/**
 * A case that is ready to run.
 *
 * @param model the case of the script, or a variant of it
 * @param copies what its results keep so that they can be run again, by the path of each among the copies
 */
public record LoadedCase(CaseScript script, Case model, Map<String, byte[]> copies, List<String> warnings) {
    /** No file tells of such a change, so copies could not repeat the run, and none are kept. */
    public LoadedCase altered(UnaryOperator<Case> change) {
        Case changed = change.apply(model);
        return changed.equals(model) ? this : new LoadedCase(script, changed, Map.of(), warnings);
    }
}
