package plankton.dsl.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import plankton.dsl.script.CaseScript;
import plankton.dsl.script.mistakes.FileFinder;
import plankton.dsl.script.mistakes.ScriptException;
import plankton.engine.internal.io.FolderContents;
import plankton.engine.internal.io.InputCopies;
import plankton.engine.internal.io.ResultFolder;
import plankton.engine.internal.results.RunSummary;

/** The case that a folder of results keeps. */
public final class KeptCase {
    private final Path folder;
    private final RunSummary summary;
    private final Consumer<String> warn;

    /** @throws IllegalArgumentException if the folder holds no results */
    public KeptCase(Path folder, Consumer<String> warn) {
        this.folder = folder;
        this.warn = warn;
        summary = ResultFolder.open(folder).summary();
    }

    /** The kept state that the run in a folder began from, if it was started with {@code --from}. */
    public static Optional<Path> startIn(Path folder) throws IOException {
        return FolderContents.of(folder)
                .summary()
                .flatMap(summary -> InputCopies.folderOf(folder, summary))
                .map(copies -> copies.resolve(Recipe.START))
                .filter(Files::isDirectory);
    }

    /**
     * The case as it was run, but for some parameters.
     *
     * @param classpath empty for the one that the run had
     */
    public CaseSource source(Map<String, String> changes, List<Path> classpath) throws IOException {
        Map<String, String> parameters = new LinkedHashMap<>();
        summary.parameters().forEach((name, value) -> parameters.put(name, String.valueOf(value)));
        parameters.putAll(changes);
        if (summary.warnings().stream().anyMatch(warning -> warning.startsWith("When the run was resumed"))) {
            warn.accept("The case in " + folder + " was changed at a resume. This run has its last form throughout.");
        }
        Optional<Path> copies = InputCopies.folderOf(folder, summary);
        CaseSource source =
                copies.isPresent() ? ofCopies(copies.get(), parameters, classpath) : ofSummary(parameters, classpath);
        return changes.isEmpty() ? source : withoutUnasked(source, changes.keySet());
    }

    private CaseSource ofCopies(Path copies, Map<String, String> parameters, List<Path> given) throws IOException {
        Recipe recipe = Recipe.read(copies);
        for (String name : summary.inputs().keySet()) {
            Path copy = folder.resolve(name);
            if (Files.exists(copy) && !InputCopies.isIntact(copy, folder, summary)) {
                warn.accept(copy + " has changed since the run, and is used as it is now.");
            }
        }
        List<Path> classpath =
                given.isEmpty() ? recipe.classpath().stream().map(Path::of).toList() : given;
        if (given.isEmpty() && !classpath.isEmpty()) {
            warn.accept("Results keep no copy of --classpath, so this run takes what is now at "
                    + String.join(", ", recipe.classpath()) + ". Give --classpath if that has moved.");
        }
        return new CaseSource(
                copies.resolve(recipe.script()),
                recipe.finderIn(copies),
                parameters,
                classpath,
                recipe.refinement(),
                recipe.hasStart() ? copies.resolve(Recipe.START) : null);
    }

    /** Release 1.0.0 kept only the text of the script. */
    private CaseSource ofSummary(Map<String, String> parameters, List<Path> classpath) throws IOException {
        if (summary.script() == null) {
            throw new IllegalArgumentException(folder + " keeps no script, as its case was built in Java.");
        }
        warn.accept(folder + " keeps only its script and its parameters. Any file that the script names is taken from"
                + " that folder or else from the current one, and what a study changed in the case is lost.");
        Path scratch = Files.createTempDirectory("plankton");
        scratch.toFile().deleteOnExit();
        Path script = scratch.resolve(summary.caseName().replaceAll("[/\\\\]", "_") + ".groovy");
        Files.writeString(script, summary.script()).toFile().deleteOnExit();
        FileFinder finder = (from, name) -> {
            if (!from.equals(script)) {
                return FileFinder.BESIDE.find(from, name);
            }
            return Files.exists(folder.resolve(name)) ? folder.resolve(name) : Path.of(name);
        };
        return CaseSource.of(script, parameters, classpath).with(finder);
    }

    /** With one parameter changed, a script may no longer ask for another. That is no mistake of the user's. */
    private static CaseSource withoutUnasked(CaseSource source, Set<String> typed) {
        Map<String, String> asked = new LinkedHashMap<>(source.parameters());
        try {
            CaseScript.load(source.script(), asked, source.classpath(), source.finder());
        } catch (ScriptException refusal) {
            asked.keySet()
                    .removeIf(name -> !typed.contains(name)
                            && refusal.getMessage().contains("-p " + name + ": the case has no parameter"));
        }
        return source.with(asked);
    }
}
