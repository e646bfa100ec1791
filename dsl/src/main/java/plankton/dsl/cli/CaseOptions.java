package plankton.dsl.cli;

import java.io.File;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import picocli.CommandLine;
import picocli.CommandLine.Option;
import plankton.dsl.script.CaseScript;
import plankton.dsl.script.mistakes.Phrases;
import plankton.engine.internal.text.Names;

/** What every command that takes a case accepts. */
public final class CaseOptions {
    @CommandLine.Parameters(
            index = "0",
            paramLabel = "CASE",
            description = "The case script. `run` also takes a folder of results.")
    private Path script;

    @Option(
            names = "-p",
            paramLabel = "NAME=VALUE",
            description = "Overrides a param of the case. A number may be 0.0025, 2.5e-3 or 2.5mm.")
    private List<String> assignments = new ArrayList<>();

    @Option(
            names = "--classpath",
            paramLabel = "JARS",
            description = "Jars or folders with your own classes, separated by '${sys:path.separator}'.")
    private List<String> classpath = new ArrayList<>();

    @Option(names = "--debug", description = "Shows stack traces.")
    private boolean debug;

    public Path script() {
        return script;
    }

    public boolean debug() {
        return debug;
    }

    /** The text after each name, in the order given. */
    public Map<String, String> parameters() {
        Map<String, String> parameters = new LinkedHashMap<>();
        for (String assignment : assignments) {
            String[] parts = assignment.split("=", 2);
            if (parts.length < 2 || parts[0].isBlank()) {
                throw new IllegalArgumentException("-p " + assignment + ": write it as -p name=value, without spaces.");
            } else if (parameters.put(parts[0].strip(), parts[1]) != null) {
                throw new IllegalArgumentException("-p " + parts[0] + " is given twice.");
            }
        }
        return parameters;
    }

    public List<Path> classpath() {
        return classpath.stream()
                .flatMap(entries -> Arrays.stream(entries.split(File.pathSeparator)))
                .filter(entry -> !entry.isEmpty())
                .map(Path::of)
                .toList();
    }

    /** Loads the case, and prints any warning about its files. */
    public CaseScript load(PrintWriter err) {
        CaseScript loaded = CaseScript.load(existingScript(), parameters(), classpath());
        loaded.warnings().forEach(warning -> err.println("warning: " + warning));
        return loaded;
    }

    Path existingScript() {
        if (!Files.exists(script)) {
            throw new IllegalArgumentException("There is no file " + script + "." + suggestion());
        }
        return script;
    }

    private String suggestion() {
        Path folder = script.resolveSibling("");
        String name = CaseScript.nameOf(script);
        return Names.nearest(name, Installation.casesIn(folder))
                .map(near -> folder.resolve(near + ".groovy"))
                .or(() -> Names.nearest(name, Installation.examples()).map(Installation::example))
                .map(near -> Phrases.didYouMean(near.toString()))
                .orElse("");
    }
}
