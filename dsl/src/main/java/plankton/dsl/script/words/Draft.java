package plankton.dsl.script.words;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import plankton.dsl.script.mistakes.Misuse;
import plankton.dsl.script.mistakes.Place;
import plankton.dsl.script.mistakes.ScriptException;
import plankton.dsl.script.mistakes.ScriptMistake;
import plankton.dsl.script.mistakes.SourceFile;
import plankton.dsl.script.mistakes.Sources;
import plankton.engine.model.Body;
import plankton.engine.model.Case;

/**
 * A case while its script runs. A word goes to the block that is open at that moment, wherever it is written, so blocks
 * can share closures, methods and included files. A word that fails is noted and the script goes on.
 */
public final class Draft {
    private static final ThreadLocal<Draft> CURRENT = new ThreadLocal<>();

    private final Sources sources;
    private final BiConsumer<SourceFile, String> includer;
    private final Parameters parameters;
    private final Case.Builder stated;
    private final CaseWords top;
    private final Statements statements = new Statements();
    private final List<ScriptMistake> mistakes = new ArrayList<>();
    private final Map<String, Place> surfaces = new LinkedHashMap<>();
    private Block open;
    private Place place;

    /** @param includer runs the file that a script names */
    public Draft(String name, Sources sources, Map<String, String> overrides, BiConsumer<SourceFile, String> includer) {
        this.sources = sources;
        this.includer = includer;
        parameters = new Parameters(overrides, message -> mistakes.add(new ScriptMistake(sources.running(), message)));
        stated = Case.builder(name);
        top = new CaseWords(this, stated);
        open = top;
    }

    /** The case that this thread is setting up; empty once it runs. */
    public static Optional<Draft> current() {
        return Optional.ofNullable(CURRENT.get());
    }

    static Draft current(String word) {
        return current()
                .orElseThrow(() -> new Misuse("`" + word + "` serves only while the case is set up, not while it runs."
                        + (Scope.ANYWHERE.has(word) ? " Read it into a variable at the top of the script." : "")));
    }

    /** What a call to a word compiles to. */
    public static void say(String unit, int line, String word, List<?> arguments) {
        Draft draft = current(word);
        draft.say(draft.sources.place(unit, line), word, arguments.toArray());
    }

    /** What the compiler puts in the {@code catch} around each word. */
    public static void failed(String unit, int line, String word, Exception failure) throws Exception {
        Draft draft = current().orElseThrow(() -> failure);
        draft.statements.spoil(draft.open, word);
        draft.fail(draft.sources.place(unit, line), failure);
    }

    /** What code compiles to that is known to be wrong. */
    @SuppressWarnings("DoNotCallSuggester")
    public static double refuse(String message) {
        throw new Misuse(message);
    }

    /** Notes that a criterion names a body, a group or a side. */
    static void noteSurface(String name) {
        current().ifPresent(draft -> draft.surfaces.putIfAbsent(name, draft.sources.running()));
    }

    /** Runs a script as the set-up of this case, and tells whether it reached its end. */
    public boolean setUp(Runnable script) {
        CURRENT.set(this);
        try {
            script.run();
            return true;
        } catch (Exception | AssertionError | StackOverflowError | LinkageError failure) {
            fail(sources.nowhere(), failure);
            return false;
        } finally {
            CURRENT.remove();
        }
    }

    public void say(Place where, String name, Object... arguments) {
        Block block = name.equals("include") ? top : open;
        Word word = block.scope().word(name);
        place = where;
        statements.note(block, name, arguments, where);
        if (word == null) {
            throw new Misuse(Hints.unknownWord(name, open.scope(), Set.of()));
        }
        word.call(block, arguments);
        statements.succeeded();
    }

    public Scope scope() {
        return open.scope();
    }

    public Sources sources() {
        return sources;
    }

    public Parameters parameters() {
        return parameters;
    }

    public Case.Builder stated() {
        return stated;
    }

    public Statements statements() {
        return statements;
    }

    public List<ScriptMistake> mistakes() {
        return List.copyOf(mistakes);
    }

    /** The names that criteria were given, and where. */
    public Map<String, Place> surfaces() {
        return Collections.unmodifiableMap(surfaces);
    }

    void include(String file) {
        includer.accept(place.file(), file);
    }

    void noteLaw(String word, String label) {
        statements.noteLaw(word, label, place);
    }

    void open(Block block, Runnable words) {
        Place start = place;
        open = block;
        block.opened();
        try {
            words.run();
        } catch (Exception failure) {
            statements.spoil(block, "");
            fail(start, failure);
        } finally {
            open = top;
            place = start;
        }
    }

    Optional<Body> openSolid(SolidWords solid, Runnable words) {
        open(solid, words);
        Optional<Body> body = solid.body();
        if (body.isEmpty() && !statements.isSpoiled(solid)) {
            statements.spoil(solid, "shape");
            mistakes.add(new ScriptMistake(
                    place,
                    "'" + solid.subject() + "' has no shape."
                            + Scope.BODY.word("shape").advice()));
        }
        return body;
    }

    private void fail(Place statement, Throwable failure) {
        if (failure instanceof ScriptException included) {
            mistakes.addAll(included.mistakes());
        } else {
            Place where = sources.origin(failure).orElse(statement);
            mistakes.add(new ScriptMistake(where, Diagnosis.of(failure), failure));
        }
    }
}
