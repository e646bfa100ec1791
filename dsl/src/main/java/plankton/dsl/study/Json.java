package plankton.dsl.study;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonParseException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import plankton.engine.internal.io.AtomicFile;

/** Records as JSON. The names of their components are the fields, and so are part of the format of a study. */
final class Json {
    static final Gson ONE_LINE = new Gson();

    private static final Gson READABLE =
            new GsonBuilder().setPrettyPrinting().disableHtmlEscaping().create();

    private Json() {}

    static void write(Path file, Record value) throws IOException {
        AtomicFile.write(file, READABLE.toJson(value) + "\n");
    }

    /** Empty if the file is missing or damaged. */
    static <T extends Record> Optional<T> read(Path file, Class<T> type) throws IOException {
        if (!Files.isRegularFile(file)) {
            return Optional.empty();
        }
        String text = new String(Files.readAllBytes(file), StandardCharsets.UTF_8);
        try {
            return Optional.ofNullable(READABLE.fromJson(text, type));
        } catch (JsonParseException damaged) {
            return Optional.empty();
        }
    }
}
