package plankton.dsl.validate;

import com.google.gson.Gson;
import com.google.gson.JsonParseException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import plankton.engine.internal.io.AtomicFile;

/**
 * What validation keeps beside the results of a run.
 *
 * @param origin the build and the script that made them
 * @param seconds the wall time, summed over resumes
 * @param failure why it broke down or could not run; empty otherwise
 */
record Receipt(String origin, State state, double seconds, String failure) {
    private static final String FILE = "receipt.json";
    private static final Gson JSON = new Gson();

    enum State {
        UNFINISHED,
        COMPLETE,
        /** The same build would break down again, so it is not repeated. */
        DIVERGED,
        /** It was refused or could not write, which may be mended, so it is tried again. */
        REFUSED
    }

    /** Empty if there is none that can be read, in which case the run is simply made again. */
    static Optional<Receipt> read(Path folder) {
        try {
            return Optional.ofNullable(JSON.fromJson(Files.readString(folder.resolve(FILE)), Receipt.class));
        } catch (IOException | JsonParseException unreadable) {
            return Optional.empty();
        }
    }

    void write(Path folder) throws IOException {
        Files.createDirectories(folder);
        AtomicFile.write(folder.resolve(FILE), JSON.toJson(this));
    }
}
