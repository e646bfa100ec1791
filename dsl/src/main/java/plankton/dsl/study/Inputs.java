package plankton.dsl.study;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Collection;
import java.util.HexFormat;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import plankton.engine.internal.io.Layout;

/**
 * The files that a case is made from, as they were when a study read them.
 *
 * @param digests SHA-256 by the path from the folder of the script, so that a project can be moved
 */
record Inputs(Map<String, String> digests) {
    static Inputs of(Path home, Collection<String> files) throws IOException {
        Map<String, String> digests = new TreeMap<>();
        for (String file : files) {
            digests.put(file, digestOf(home.resolve(file).normalize()));
        }
        return new Inputs(digests);
    }

    /** The name under which a file is kept. */
    static String nameOf(Path home, Path file) {
        return home.relativize(file.toAbsolutePath().normalize()).toString();
    }

    Inputs only(Collection<String> files) {
        Map<String, String> some = new TreeMap<>();
        files.forEach(file -> some.put(file, digests.get(file)));
        return new Inputs(some);
    }

    Inputs plus(Inputs others) {
        Map<String, String> all = new TreeMap<>(digests);
        all.putAll(others.digests);
        return new Inputs(all);
    }

    /** A file that is no longer as it was. */
    Optional<String> changed(Path home) throws IOException {
        Map<String, String> now = of(home, digests.keySet()).digests;
        return now.keySet().stream()
                .filter(file -> !now.get(file).equals(digests.get(file)))
                .findFirst();
    }

    static String digestOf(String text) {
        return digestOf(text.getBytes(StandardCharsets.UTF_8));
    }

    private static String digestOf(Path path) throws IOException {
        if (!Files.isDirectory(path)) {
            return Files.isReadable(path) ? digestOf(Files.readAllBytes(path)) : "missing";
        }
        // A folder on the class path may also hold results that come and go, as `--classpath .` does.
        Map<String, String> code = new TreeMap<>();
        Files.walkFileTree(path, Set.of(FileVisitOption.FOLLOW_LINKS), Integer.MAX_VALUE, new SimpleFileVisitor<>() {
            @Override
            public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
                boolean holdsResults = !folder.equals(path) && Files.exists(folder.resolve(Layout.LOCK));
                return holdsResults ? FileVisitResult.SKIP_SUBTREE : FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) throws IOException {
                if (file.toString().endsWith(".class") || file.toString().endsWith(".groovy")) {
                    code.put(path.relativize(file).toString(), digestOf(file));
                }
                return FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult visitFileFailed(Path file, IOException gone) {
                return FileVisitResult.CONTINUE;
            }
        });
        return digestOf(code.toString());
    }

    private static String digestOf(byte[] bytes) {
        try {
            return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(bytes));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every Java has SHA-256.", e);
        }
    }
}
