package plankton.dsl.script.compile;

import groovy.lang.GroovyClassLoader;
import groovy.lang.Script;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.codehaus.groovy.ast.ClassNode;
import org.codehaus.groovy.control.CompilationUnit;
import org.codehaus.groovy.control.CompilerConfiguration;
import org.codehaus.groovy.control.MultipleCompilationErrorsException;
import org.codehaus.groovy.control.Phases;
import org.codehaus.groovy.control.SourceUnit;
import org.codehaus.groovy.control.messages.Message;
import org.codehaus.groovy.control.messages.SyntaxErrorMessage;
import org.codehaus.groovy.syntax.SyntaxException;
import org.codehaus.groovy.tools.GroovyClass;
import plankton.dsl.script.mistakes.Place;
import plankton.dsl.script.mistakes.ScriptException;
import plankton.dsl.script.mistakes.ScriptMistake;
import plankton.dsl.script.mistakes.SourceFile;
import plankton.dsl.script.mistakes.Sources;

/** Compiles a file together with those that it includes by a fixed name, so that each sees the classes of the others. */
public final class ScriptCompiler {
    private final Sources sources;
    private final ClassLoader parent;
    private final Class<? extends Script> baseClass;
    private final Map<String, String> mendedTexts = new HashMap<>();
    private final Map<String, Notes> notes = new LinkedHashMap<>();
    private final Set<Finding> findings = new LinkedHashSet<>();
    private final Set<ScriptMistake> unreadIncludes = new LinkedHashSet<>();
    private final OwnNames ownNames = new OwnNames();
    private final Set<SourceFile> compiledEarlier;

    /** A compiler for one use, which adds the files that it reads to the sources. */
    public ScriptCompiler(Sources sources, ClassLoader parent, Class<? extends Script> baseClass) {
        this.sources = sources;
        this.parent = parent;
        this.baseClass = baseClass;
        this.compiledEarlier = Set.copyOf(sources.all());
    }

    /** Compiles a script with all that it includes, or throws a {@link ScriptException}. */
    public Program compile(SourceFile file) {
        if (!file.equals(sources.all().get(0))) {
            ownNames.addAny();
        }
        while (true) {
            notes.clear();
            findings.clear();
            CompilationUnit unit = newUnit();
            add(unit, file);
            try {
                unit.compile(Phases.CONVERSION);
                // A file is rewritten before those that it includes are read, so a name found there means starting
                // again.
                if (!ownNames.haveGrown()) {
                    unit.compile(Phases.CLASS_GENERATION);
                    return programOf(unit);
                }
            } catch (MultipleCompilationErrorsException failure) {
                List<? extends Message> errors = failure.getErrorCollector().getErrors();
                boolean whileParsing = unit.getPhase() <= Phases.CONVERSION;
                if (!whileParsing || !mend(errors.get(0))) {
                    throw new ScriptException(explain(errors, file, whileParsing));
                }
            } catch (org.codehaus.groovy.GroovyBugError | StackOverflowError | LinkageError failure) {
                throw new ScriptException(List.of(new ScriptMistake(
                        new Place(file, 0), "Groovy could not compile this file: " + failure, failure)));
            }
        }
    }

    /** False if an included file was missing, so that the program would differ once it is there. */
    public boolean foundEveryFile() {
        return unreadIncludes.isEmpty();
    }

    private CompilationUnit newUnit() {
        CompilerConfiguration configuration = new CompilerConfiguration();
        configuration.setScriptBaseClass(baseClass.getName());
        configuration.setTargetBytecode(CompilerConfiguration.JDK17);
        configuration.setTolerance(0);
        configuration.setDisabledGlobalASTTransformations(Set.of("groovy.grape.GrabAnnotationTransformation"));
        configuration.getOptimizationOptions().put(CompilerConfiguration.PARALLEL_PARSE, false);
        configuration.getOptimizationOptions().put(CompilerConfiguration.INVOKEDYNAMIC, false);
        GroovyClassLoader loader = new GroovyClassLoader(parent, configuration, false);
        loader.setResourceLoader(name -> null);
        CompilationUnit unit = new CompilationUnit(configuration, null, loader);
        unit.addPhaseOperation((SourceUnit source) -> rewrite(unit, source), Phases.CONVERSION);
        unit.addPhaseOperation((SourceUnit source) -> check(source), Phases.CANONICALIZATION);
        return unit;
    }

    private void add(CompilationUnit unit, SourceFile file) {
        if (!notes.containsKey(file.unitName())) {
            String text = textOf(file);
            notes.put(file.unitName(), new Notes(file, text, findings, ownNames));
            unit.addSource(file.unitName(), text);
        }
    }

    private String textOf(SourceFile file) {
        return mendedTexts.getOrDefault(file.unitName(), file.text());
    }

    private void rewrite(CompilationUnit unit, SourceUnit source) {
        Notes own = notes.get(source.getName());
        new Survey(source, own, (name, line) -> include(unit, new Place(own.file(), line), name)).run();
        Imports.addTo(source.getAST());
        new StatementMender(source, own).run();
        new WordRewriter(source, own).run();
        new NumberRewriter(source, own).run();
    }

    private void check(SourceUnit source) {
        new NameChecker(source, notes.get(source.getName())).run();
        new ViewChecker(source, notes.get(source.getName())).run();
        new VariableCalls(source, notes.get(source.getName())).run();
    }

    /** A missing file is a mistake only if the line runs, or if the script does not compile without it. */
    private void include(CompilationUnit unit, Place place, String name) {
        try {
            SourceFile file = sources.included(place.file(), name);
            if (!compiledEarlier.contains(file)) {
                add(unit, file);
            }
        } catch (IllegalArgumentException e) {
            unreadIncludes.add(new ScriptMistake(place, e.getMessage()));
        }
    }

    private Program programOf(CompilationUnit unit) {
        Map<String, byte[]> classes = new LinkedHashMap<>();
        for (GroovyClass compiled : unit.getClasses()) {
            classes.put(compiled.getName(), compiled.getBytes());
        }
        Map<String, String> scripts = new LinkedHashMap<>();
        for (ClassNode type : unit.getAST().getClasses()) {
            if (type.isScript()) {
                scripts.put(type.getModule().getContext().getName(), type.getName());
            }
        }
        return new Program(classes, scripts, List.copyOf(findings));
    }

    private boolean mend(Message error) {
        if (!(error instanceof SyntaxErrorMessage syntax)) {
            return false;
        }
        SyntaxException cause = syntax.getCause();
        Optional<SourceFile> file = sources.ofUnit(cause.getSourceLocator());
        Optional<String> mended =
                file.map(this::textOf).flatMap(text -> SyntaxHelp.mended(text, SyntaxHelp.faultyLine(text, cause)));
        mended.ifPresent(text -> mendedTexts.put(file.get().unitName(), text));
        return mended.isPresent();
    }

    private List<ScriptMistake> explain(List<? extends Message> errors, SourceFile main, boolean whileParsing) {
        Set<ScriptMistake> mistakes = new LinkedHashSet<>(unreadIncludes);
        for (Message error : errors) {
            if (error instanceof SyntaxErrorMessage syntax) {
                SyntaxException cause = syntax.getCause();
                SourceFile file = sources.ofUnit(cause.getSourceLocator()).orElse(main);
                mistakes.add(SyntaxHelp.explain(
                        file, SyntaxHelp.faultyLine(textOf(file), cause), cause.getOriginalMessage(), whileParsing));
            } else {
                StringWriter text = new StringWriter();
                error.write(new PrintWriter(text, true));
                mistakes.add(SyntaxHelp.explain(main, 0, text.toString(), false));
            }
        }
        for (Finding finding : findings) {
            if (finding.kind() == Finding.Kind.MISTAKE) {
                Place place = sources.place(finding.unit(), finding.line());
                mistakes.removeIf(compilers ->
                        compilers.place().equals(place) && compilers.message().contains(" " + finding.name()));
                mistakes.add(new ScriptMistake(place, finding.detail()));
            }
        }
        return mistakes.stream().sorted(sources.readingOrder()).toList();
    }
}
