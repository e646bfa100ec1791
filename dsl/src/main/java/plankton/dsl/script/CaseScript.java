package plankton.dsl.script;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import plankton.dsl.script.compile.Finding;
import plankton.dsl.script.mistakes.FileFinder;
import plankton.dsl.script.mistakes.Place;
import plankton.dsl.script.mistakes.ScriptException;
import plankton.dsl.script.mistakes.ScriptMistake;
import plankton.dsl.script.mistakes.SourceFile;
import plankton.dsl.script.words.Diagnosis;
import plankton.dsl.script.words.Draft;
import plankton.engine.internal.text.Words;
import plankton.engine.model.Case;
import plankton.engine.model.Force;
import plankton.engine.model.InvalidCaseException;
import plankton.engine.model.Mistake;
import plankton.engine.model.PairForce;

/** A case that was read from a script, and the means to trace the engine's complaints back to its lines. */
public final class CaseScript {
    private final Case model;
    private final Evaluation evaluation;
    private final Draft draft;

    private CaseScript(Case model, Evaluation evaluation) {
        this.model = model;
        this.evaluation = evaluation;
        draft = evaluation.draft();
    }

    /**
     * Runs a script, with the user's rights, and checks the case that it states.
     *
     * @param parameters as typed after {@code -p}
     * @param classpath jars and folders with the user's classes
     * @throws ScriptException with every mistake in the script or the parameters
     * @throws IllegalArgumentException if the script or a part of the class path cannot be read
     */
    public static CaseScript load(Path script, Map<String, String> parameters, List<Path> classpath) {
        return load(script, parameters, classpath, FileFinder.BESIDE);
    }

    /** Loads a script whose other files may lie elsewhere than it says. */
    public static CaseScript load(
            Path script, Map<String, String> parameters, List<Path> classpath, FileFinder finder) {
        Evaluation evaluation = new Evaluation(script, parameters, classpath, finder);
        boolean complete = evaluation.run();
        return new CaseScript(new Review(evaluation, complete).acceptedCase(), evaluation);
    }

    /** The name of the case in a file: that of the file, less its extension. */
    public static String nameOf(Path script) {
        return String.valueOf(script.getFileName()).replaceFirst("(?<=.)\\.[A-Za-z]+$", "");
    }

    public Case model() {
        return model;
    }

    /** The script, and the files that it includes or takes outlines and tables from. */
    public List<Path> files() {
        return draft.sources().paths();
    }

    /** What holds the variables that no closure captures: the shared ones, each {@code @Field}, and static fields. */
    public List<Map.Entry<String, Object>> memory() {
        List<Map.Entry<String, Object>> holders = new ArrayList<>();
        holders.add(Map.entry("script", evaluation.binding().getVariables()));
        evaluation.scripts().forEach(script -> holders.add(Map.entry("script", script)));
        for (Class<?> type : evaluation.classes()) {
            boolean isScript = ScriptBase.class.isAssignableFrom(type);
            holders.add(Map.entry(isScript ? "script" : "class '" + type.getName() + "'", type));
        }
        return holders;
    }

    /** The code of the script and of each file that it includes, and a checksum of each table, by names for messages. */
    public Map<String, String> code() {
        Map<String, String> code = new LinkedHashMap<>();
        for (SourceFile file : draft.sources().all()) {
            String name =
                    code.isEmpty() ? "the script" : String.valueOf(file.path().getFileName());
            code.merge("the code of " + name, CodeText.of(file.text()), String::concat);
        }
        draft.sources().tables().forEach((name, checksum) -> code.put("the table " + name, checksum));
        return code;
    }

    /** A message at the line of a script that a thread is in. Empty if it is in none. */
    public Optional<String> annotate(StackTraceElement[] stack, String message) {
        return draft.sources().innermost(stack).map(place -> place.annotate(message));
    }

    /** About the files of the script. */
    public List<String> warnings() {
        return draft.sources().warnings();
    }

    /** The engine's refusal of this case, with the line of each mistake. */
    public RuntimeException explain(InvalidCaseException refusal) {
        if (refusal.getCause() == null && refusal.mistakes().stream().allMatch(this::isAboutTheRun)) {
            return refusal;
        }
        return new ScriptException(refusal.mistakes().stream()
                .map(mistake -> located(mistake, refusal.getCause(), draft))
                .toList());
    }

    /**
     * The line to blame for the failure of a law or a metric, and what went wrong there.
     *
     * @param label of the law or the metric; may be empty
     * @param cause what it threw; null if it returned something senseless
     */
    public Optional<String> blame(String label, Throwable cause) {
        Optional<Place> thrownAt = draft.sources().origin(cause);
        if (thrownAt.isEmpty()) {
            return draft.statements()
                    .placeOfLaw(label)
                    .map(place -> place.annotate("'" + label + "' is declared here.") + methodOf(label));
        }
        return Optional.of(thrownAt.get().annotate(Diagnosis.of(rootOf(cause))));
    }

    /** The line at which the class of a law starts its {@code apply}, if a script holds it; else empty. */
    private String methodOf(String label) {
        Set<String> classes = Stream.concat(
                        model.forces().stream()
                                .filter(force -> force.label().equals(label))
                                .map(Force::law),
                        model.pairForces().stream()
                                .filter(force -> force.label().equals(label))
                                .map(PairForce::law))
                .map(law -> law.getClass().getName())
                .collect(Collectors.toSet());
        return evaluation.findings().stream()
                .filter(finding -> finding.kind() == Finding.Kind.APPLY && classes.contains(finding.name()))
                .map(finding -> "\n"
                        + draft.sources().place(finding.unit(), finding.line()).annotate("Its `apply` starts here."))
                .collect(Collectors.joining());
    }

    static ScriptMistake located(Mistake mistake, Throwable cause, Draft draft) {
        Optional<Place> thrownAt = draft.sources().origin(cause);
        Place place = thrownAt.or(() -> draft.statements().placeOf(mistake))
                .or(() -> draft.statements().placeOfLaw(mistake.name()))
                .or(() -> draft.surfaces().entrySet().stream()
                        .filter(named -> mistake.message().contains("'" + named.getKey() + "'"))
                        .map(Map.Entry::getValue)
                        .findFirst())
                .orElseGet(draft.sources()::nowhere);
        // The first line says what went wrong, which the script knows better. Further ones say what the law was given.
        String message = Words.sentence(mistake.message());
        int given = message.indexOf("\nIt was given");
        return new ScriptMistake(
                place,
                thrownAt.isPresent()
                        ? Diagnosis.of(rootOf(cause)) + (given < 0 ? "" : message.substring(given))
                        : message,
                cause);
    }

    /** Such as a folder that is in use, which is no fault of the script. */
    private boolean isAboutTheRun(Mistake mistake) {
        return mistake.block().isEmpty()
                && located(mistake, null, draft).place().line() < 1;
    }

    private static Throwable rootOf(Throwable failure) {
        return failure.getCause() == null ? failure : rootOf(failure.getCause());
    }
}
