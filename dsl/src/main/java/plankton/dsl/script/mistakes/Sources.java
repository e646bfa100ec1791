package plankton.dsl.script.mistakes;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import plankton.dsl.outline.TextFiles;

/** The files of one case: the script first, and then those that it includes. */
public final class Sources {
    /** What the names of all compiled scripts start with. */
    public static final String CLASS_PREFIX = "CaseFile";

    private final FileFinder finder;
    private final List<SourceFile> files = new ArrayList<>();

    private final List<Path> dataFiles = new ArrayList<>();
    private final Map<String, String> tables = new LinkedHashMap<>();
    private final List<String> warnings = new ArrayList<>();

    public Sources(FileFinder finder) {
        this.finder = finder;
    }

    /** Such as that a file is in a legacy code page. */
    public List<String> warnings() {
        return List.copyOf(warnings);
    }

    public void warn(Place place, String message) {
        String warning = place.annotate(message);
        if (!warnings.contains(warning)) {
            warnings.add(warning);
        }
    }

    /** Reads a file and keeps it, or throws an {@link IllegalArgumentException} if it is not text. */
    public SourceFile read(Path path) {
        return add(new SourceFile(path, TextFiles.read(path, warnings::add), CLASS_PREFIX + files.size()));
    }

    public SourceFile add(SourceFile file) {
        files.add(file);
        return file;
    }

    /** The file that an {@code include} names, which is read only once. */
    public SourceFile included(SourceFile from, String name) {
        Path path = finder.find(from.path(), name);
        if (!Files.exists(path)) {
            throw new Misuse(TextFiles.absence(path) + " Files are found beside the script that names them.");
        }
        return at(path).orElseGet(() -> read(path));
    }

    /** A file of data that the running script names. */
    public Path data(String name) {
        Path path = finder.find(running().file().path(), name);
        dataFiles.add(path);
        return path;
    }

    public void noteTable(String name, long checksum) {
        tables.merge(
                name,
                String.valueOf(checksum),
                (earlier, later) -> earlier.contains(later) ? earlier : earlier + " " + later);
    }

    /** A checksum for each table that was read, by its name. */
    public Map<String, String> tables() {
        return Collections.unmodifiableMap(tables);
    }

    /** Of the scripts, and then of their data. */
    public List<Path> paths() {
        return Stream.concat(files.stream().map(SourceFile::path), dataFiles.stream())
                .distinct()
                .toList();
    }

    public Place place(String unitName, int line) {
        return new Place(ofUnit(unitName).orElseThrow(), line);
    }

    public List<SourceFile> all() {
        return List.copyOf(files);
    }

    private Optional<SourceFile> at(Path path) {
        Path wanted = path.toAbsolutePath().normalize();
        for (SourceFile file : files) {
            if (file.path().toAbsolutePath().normalize().equals(wanted)) {
                return Optional.of(file);
            }
        }
        return Optional.empty();
    }

    public Optional<SourceFile> ofUnit(String unitName) {
        for (SourceFile file : files) {
            if (file.unitName().equals(unitName)) {
                return Optional.of(file);
            }
        }
        return Optional.empty();
    }

    /** The case as a whole. */
    public Place nowhere() {
        return new Place(files.get(0), 0);
    }

    /** The innermost line of a script that was running when a failure, or one of its causes, was thrown. */
    public Optional<Place> origin(Throwable failure) {
        if (failure == null) {
            return Optional.empty();
        }
        return origin(failure.getCause()).or(() -> innermost(failure.getStackTrace()));
    }

    /** The line of a script that is running now. */
    public Place running() {
        return innermost(Thread.currentThread().getStackTrace()).orElseGet(this::nowhere);
    }

    /** The innermost line of a script in a stack. */
    public Optional<Place> innermost(StackTraceElement[] stack) {
        for (StackTraceElement frame : stack) {
            Optional<SourceFile> file = ofUnit(frame.getFileName());
            if (file.isPresent() && frame.getLineNumber() > 0) {
                return Optional.of(new Place(file.get(), frame.getLineNumber()));
            }
        }
        return Optional.empty();
    }

    /** Orders mistakes as the files are read, and puts those without a line last. */
    public Comparator<ScriptMistake> readingOrder() {
        return Comparator.<ScriptMistake, Boolean>comparing(m -> m.place().line() < 1)
                .thenComparingInt(m -> files.indexOf(m.place().file()))
                .thenComparingInt(m -> m.place().line());
    }
}
