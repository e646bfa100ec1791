package plankton.engine.internal.io;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import plankton.engine.internal.results.RunSummary;

/**
 * The copies that a result keeps of the files that its case was made from. The summary lists them with their checksums.
 * Once a user has changed or added a file among them, their whole folder is the user's, and new copies go beside it.
 */
public final class InputCopies {
    private static final String FOLDER = "inputs";
    private static final Pattern LISTED = Pattern.compile("(" + FOLDER + "(?:-\\d+)?)/.+", Pattern.DOTALL);

    private final Path results;
    private final Map<String, byte[]> contents = new LinkedHashMap<>();
    private final Map<String, String> checksums = new LinkedHashMap<>();
    private final List<Path> earlier;

    /** @param files the content of each copy, by its path among the copies */
    public InputCopies(Path results, Map<String, byte[]> files) throws IOException {
        this.results = results;
        earlier = new ArrayList<>(FolderContents.of(results).copies());
        String folder = FOLDER;
        for (int n = 2; FileStart.isTaken(results.resolve(folder)) && !earlier.contains(results.resolve(folder)); n++) {
            folder = FOLDER + "-" + n;
        }
        for (Map.Entry<String, byte[]> file : files.entrySet()) {
            contents.put(folder + "/" + file.getKey(), file.getValue());
            checksums.put(folder + "/" + file.getKey(), checksum(file.getValue()));
        }
    }

    /** For the summary: by the path of each copy from the results. */
    public Map<String, String> checksums() {
        return checksums;
    }

    /** Puts them in the place of the earlier ones. Only the first call does anything. */
    public void write() throws IOException {
        for (Path old : earlier) {
            if (contents.keySet().stream()
                    .noneMatch(name -> results.resolve(name).startsWith(old))) {
                Files.deleteIfExists(old);
            }
        }
        for (Map.Entry<String, byte[]> copy : contents.entrySet()) {
            Path file = results.resolve(copy.getKey());
            Files.createDirectories(file.getParent());
            AtomicFile.write(file, copy.getValue());
        }
        earlier.clear();
        contents.clear();
    }

    /** The folder of the copies that a summary lists. */
    public static Optional<Path> folderOf(Path results, RunSummary summary) {
        return Stream.ofNullable(summary.inputs())
                .flatMap(listed -> listed.keySet().stream())
                .map(LISTED::matcher)
                .filter(Matcher::matches)
                .map(name -> results.resolve(name.group(1)))
                .findFirst();
    }

    /** Whether a file is a copy that the summary lists, and is as it was written. */
    public static boolean isIntact(Path file, Path results, RunSummary summary) throws IOException {
        String listed = summary.inputs().get(results.relativize(file).toString().replace(File.separatorChar, '/'));
        return listed != null && FileStart.isPlain(file) && listed.equals(checksum(Files.readAllBytes(file)));
    }

    /** The copies and their folders, in an order in which they can be deleted. None if a user has touched them. */
    static List<Path> untouched(Path results, RunSummary summary) throws IOException {
        Optional<Path> folder = folderOf(results, summary).filter(FileStart::isTaken);
        List<Path> entries = new ArrayList<>();
        if (folder.isPresent()) {
            try (Stream<Path> walk = Files.walk(folder.get())) {
                walk.sorted(Comparator.reverseOrder()).forEach(entries::add);
            }
        }
        for (Path entry : entries) {
            if (!Files.isDirectory(entry, LinkOption.NOFOLLOW_LINKS) && !isIntact(entry, results, summary)) {
                return List.of();
            }
        }
        return entries;
    }

    private static String checksum(byte[] content) {
        CRC32 checksum = new CRC32();
        checksum.update(content);
        return HexFormat.of().toHexDigits((int) checksum.getValue());
    }
}
