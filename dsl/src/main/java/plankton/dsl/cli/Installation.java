package plankton.dsl.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import plankton.dsl.script.CaseScript;

/** Where the launcher and the shipped files are. The launcher says so through system properties. */
public final class Installation {
    private Installation() {}

    /** The clone or the unpacked archive. */
    public static Path home() {
        return Path.of(System.getProperty("plankton.home", "")).toAbsolutePath().normalize();
    }

    /** The script that starts this same build in another process. */
    public static Path launcher() {
        String named = System.getProperty("plankton.launcher");
        return named == null ? home().resolve("scripts/plankton") : Path.of(named);
    }

    /** The names of the shipped cases, in order. */
    public static List<String> examples() {
        return casesIn(home().resolve("cases"));
    }

    public static Path example(String name) {
        return home().resolve("cases").resolve(name + ".groovy");
    }

    /** None if the folder cannot be read. */
    static List<String> casesIn(Path folder) {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> file.toString().endsWith(".groovy"))
                    .map(CaseScript::nameOf)
                    .sorted()
                    .toList();
        } catch (IOException e) {
            return List.of();
        }
    }
}
