package plankton.dsl.validate;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import plankton.dsl.script.CaseScript;
import plankton.engine.Simulation;

/**
 * Where a validation reads and writes.
 *
 * @param build a checksum of the code that decides a result: the engine and the case language
 */
record Workspace(Path cases, Path out, long build) {
    static Workspace of(Path cases, Path out) throws IOException {
        CRC32 checksum = new CRC32();
        addPackageOf(Simulation.class, checksum);
        addPackageOf(CaseScript.class, checksum);
        return new Workspace(cases, out, checksum.getValue());
    }

    /** By the classes and not by the jar, whose dates differ between two builds of the same sources. */
    private static void addPackageOf(Class<?> member, CRC32 checksum) throws IOException {
        String folder = member.getPackageName().replace('.', '/');
        Path source = sourceOf(member);
        if (Files.isDirectory(source)) {
            addFiles(source.resolve(folder), checksum);
            return;
        }
        try (FileSystem jar = FileSystems.newFileSystem(source)) {
            addFiles(jar.getPath(folder), checksum);
        }
    }

    private static Path sourceOf(Class<?> member) throws IOException {
        try {
            return Path.of(
                    member.getProtectionDomain().getCodeSource().getLocation().toURI());
        } catch (URISyntaxException e) {
            throw new IOException(e);
        }
    }

    private static void addFiles(Path folder, CRC32 checksum) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.filter(Files::isRegularFile).sorted().toList()) {
                checksum.update(Files.readAllBytes(file));
            }
        }
    }
}
