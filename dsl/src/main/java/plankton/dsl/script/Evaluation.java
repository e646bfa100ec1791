package plankton.dsl.script;

import groovy.lang.Binding;
import java.io.UncheckedIOException;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import plankton.dsl.script.compile.Finding;
import plankton.dsl.script.compile.Program;
import plankton.dsl.script.compile.ProgramCache;
import plankton.dsl.script.compile.ScriptCompiler;
import plankton.dsl.script.mistakes.FileFinder;
import plankton.dsl.script.mistakes.Misuse;
import plankton.dsl.script.mistakes.SourceFile;
import plankton.dsl.script.mistakes.Sources;
import plankton.dsl.script.words.Draft;

/** Compiles and runs the files of one case. */
final class Evaluation {
    /** The system property by which the launcher names a folder for compiled scripts. */
    private static final String CACHE = "plankton.cache";

    private final Sources sources;
    private final Binding binding = new Binding();
    private final Map<SourceFile, ScriptBase> scripts = new LinkedHashMap<>();
    private final Map<String, String> scriptClasses = new HashMap<>();
    private final Set<String> classNames = new TreeSet<>();
    private final Set<SourceFile> compiled = new HashSet<>();
    private final Set<SourceFile> running = new HashSet<>();
    private final List<Finding> findings = new ArrayList<>();
    private final SourceFile main;
    private final Draft draft;
    private ClassLoader loader;

    /** @throws ScriptException if the script does not compile */
    Evaluation(Path script, Map<String, String> parameters, List<Path> classpath, FileFinder finder) {
        sources = new Sources(finder);
        main = sources.read(script);
        GroovyStart.await();
        draft = new Draft(CaseScript.nameOf(script), sources, parameters, this::include);
        loader = loaderOf(classpath);
        // The byte code depends on what the jars hold, which the cache does not watch.
        String cache = classpath.isEmpty() ? System.getProperty(CACHE, "") : "";
        adopt(cache.isEmpty() ? compiler().compile(main) : cachedOrCompiled(new ProgramCache(Path.of(cache), script)));
    }

    /** Tells whether the script reached its end. */
    boolean run() {
        return draft.setUp(() -> run(main));
    }

    Draft draft() {
        return draft;
    }

    Binding binding() {
        return binding;
    }

    Collection<ScriptBase> scripts() {
        return scripts.values();
    }

    /** Those of the scripts and those that they declare, but for closures, which have no static fields. */
    List<Class<?>> classes() {
        List<Class<?>> classes = new ArrayList<>();
        for (String name : classNames) {
            try {
                if (!name.contains("_closure")) {
                    classes.add(loader.loadClass(name));
                }
            } catch (ClassNotFoundException e) {
                throw new IllegalStateException("The class was compiled", e);
            }
        }
        return classes;
    }

    List<Finding> findings() {
        return findings;
    }

    Set<String> names(Finding.Kind kind) {
        return findings.stream()
                .filter(finding -> finding.kind() == kind)
                .map(Finding::name)
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }

    private Program cachedOrCompiled(ProgramCache cache) {
        Optional<Program> cached = cache.load(sources);
        if (cached.isPresent()) {
            return cached.get();
        }
        ScriptCompiler compiler = compiler();
        Program program = compiler.compile(main);
        if (compiler.foundEveryFile()) {
            cache.store(program, sources);
        }
        return program;
    }

    private ScriptCompiler compiler() {
        return new ScriptCompiler(sources, loader, ScriptBase.class);
    }

    private void adopt(Program program) {
        loader = program.loader(loader);
        scriptClasses.putAll(program.scripts());
        classNames.addAll(program.classes().keySet());
        findings.addAll(program.findings());
        compiled.addAll(sources.all());
    }

    private void include(SourceFile from, String name) {
        SourceFile file = sources.included(from, name);
        if (!compiled.contains(file)) {
            adopt(compiler().compile(file));
        }
        run(file);
    }

    private void run(SourceFile file) {
        if (!running.add(file)) {
            throw new Misuse(file.path().getFileName() + " includes itself, directly or through another file.");
        }
        try {
            if (scriptClasses.containsKey(file.unitName())) {
                scripts.computeIfAbsent(file, this::instantiate).run();
            }
        } finally {
            running.remove(file);
        }
    }

    private ScriptBase instantiate(SourceFile file) {
        try {
            Class<?> type = loader.loadClass(scriptClasses.get(file.unitName()));
            ScriptBase script =
                    type.asSubclass(ScriptBase.class).getConstructor().newInstance();
            script.joinTo(this);
            return script;
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(null, e.getCause() == null ? e : e.getCause());
        }
    }

    private static ClassLoader loaderOf(List<Path> classpath) {
        ClassLoader own = Evaluation.class.getClassLoader();
        URL[] urls = new URL[classpath.size()];
        for (int i = 0; i < urls.length; i++) {
            Path entry = classpath.get(i);
            if (!Files.isReadable(entry)) {
                throw new Misuse("--classpath: there is no jar or folder " + entry + ".");
            }
            try {
                urls[i] = entry.toUri().toURL();
            } catch (MalformedURLException e) {
                throw new UncheckedIOException(e);
            }
        }
        return urls.length == 0 ? own : new URLClassLoader(urls, own);
    }
}
