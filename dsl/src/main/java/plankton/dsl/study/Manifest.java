package plankton.dsl.study;

import com.google.gson.annotations.SerializedName;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import plankton.dsl.run.Json;

/**
 * What a study folder is for.
 *
 * @param format the version of the layout of the folder, and of the files that a study adds to each run
 * @param kind the command that made it
 * @param parameters the names of those that it sets, sorted
 */
record Manifest(
        int format,
        String kind,
        @SerializedName("case") String caseName,
        List<String> parameters,
        List<String> classpath,
        Inputs inputs) {
    static final String FILE = "study.json";
    static final int FORMAT = 1;

    private record Header(int format) {}

    static Manifest of(String kind, Variant variant, Inputs inputs) {
        return new Manifest(
                FORMAT,
                kind,
                variant.caseName(),
                variant.parameters().keySet().stream().sorted().toList(),
                variant.classpath().stream()
                        .map(entry -> Inputs.nameOf(variant.home(), Path.of(entry)))
                        .toList(),
                inputs);
    }

    /** Empty if the folder has none, or a damaged one. */
    static Optional<Manifest> read(Path folder) throws IOException {
        Path file = folder.resolve(FILE);
        int format = Json.read(file, Header.class).map(Header::format).orElse(0);
        if (format > FORMAT) {
            throw new IllegalArgumentException(
                    file + " has format " + format + ", which needs a later release of Plankton.");
        }
        return Json.read(file, Manifest.class).filter(saved -> saved.format == FORMAT && saved.inputs != null);
    }

    /** Whether both are the same kind of study of the same parameters, whatever their values. */
    boolean hasTheShapeOf(Manifest other) {
        return kind.equals(other.kind) && caseName.equals(other.caseName) && parameters.equals(other.parameters);
    }

    /** Why the runs that were saved under this manifest cannot serve another. */
    Optional<String> conflictWith(Manifest wanted, Path home) throws IOException {
        if (!wanted.kind.equals(kind) || !wanted.caseName.equals(caseName)) {
            return Optional.of("it was made by `" + kind + "` from the case " + caseName);
        } else if (!wanted.classpath.equals(classpath)) {
            return Optional.of("it was made with another --classpath");
        }
        return inputs.changed(home).map(file -> file + " has changed");
    }

    Manifest withInputsOf(Manifest saved) {
        return new Manifest(format, kind, caseName, parameters, classpath, saved.inputs.plus(inputs));
    }
}
