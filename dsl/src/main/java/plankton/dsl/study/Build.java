package plankton.dsl.study;

import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import plankton.dsl.script.CaseScript;
import plankton.engine.Simulation;

/** Tells one build of Plankton from another by the code that decides a result: the engine and the case language. */
final class Build {
    /** Of a run that began before builds were noted. */
    static final String UNKNOWN = "unknown";

    private static final List<String> PACKAGES =
            List.of("plankton/engine/", "plankton/dsl/script/", "plankton/dsl/outline/");
    private static String checksum;

    private Build() {}

    /** Of the classes and not of the jars, whose dates differ between two builds of the same sources. */
    static synchronized String current() throws IOException {
        if (checksum == null) {
            Map<String, Long> classes = new TreeMap<>();
            for (Class<?> member : List.of(Simulation.class, CaseScript.class)) {
                Path source = sourceOf(member);
                classes.putAll(Files.isDirectory(source) ? classesBelow(source) : classesIn(source));
            }
            checksum = Inputs.digestOf(classes.toString()).substring(0, 12);
        }
        return checksum;
    }

    private static Map<String, Long> classesIn(Path jar) throws IOException {
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            return zip.stream()
                    .filter(entry -> counts(entry.getName()))
                    .collect(Collectors.toMap(ZipEntry::getName, ZipEntry::getCrc));
        }
    }

    private static Map<String, Long> classesBelow(Path folder) throws IOException {
        Map<String, Long> classes = new TreeMap<>();
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.toList()) {
                String name = folder.relativize(file).toString().replace(File.separatorChar, '/');
                if (counts(name)) {
                    CRC32 crc = new CRC32();
                    crc.update(Files.readAllBytes(file));
                    classes.put(name, crc.getValue());
                }
            }
        }
        return classes;
    }

    private static boolean counts(String name) {
        return name.endsWith(".class") && PACKAGES.stream().anyMatch(name::startsWith);
    }

    private static Path sourceOf(Class<?> member) throws IOException {
        try {
            return Path.of(
                    member.getProtectionDomain().getCodeSource().getLocation().toURI());
        } catch (URISyntaxException e) {
            throw new IOException(e);
        }
    }
}
