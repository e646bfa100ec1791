package plankton.dsl.run;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import plankton.engine.internal.io.AtomicFile;
import plankton.engine.internal.io.Layout;

/** Records as JSON. The names of their components are the fields, and so are part of the format of a folder. */
public final class Json {
    public static final Gson ONE_LINE = new Gson();

    private static final Gson READABLE =
            new GsonBuilder().setPrettyPrinting().disableHtmlEscaping().create();

    private Json() {}

    public static String text(Object value) {
        return READABLE.toJson(value) + "\n";
    }

    /** An object that names a folder, for {@code --json}. */
    public static JsonObject about(Path folder) {
        JsonObject json = new JsonObject();
        json.addProperty("folder", folder.toAbsolutePath().normalize().toString());
        return json;
    }

    /** The folder of a run, and the fields of its summary. */
    public static JsonObject summaryOf(Path folder) throws IOException {
        JsonObject json = about(folder);
        String summary = Files.readString(folder.resolve(Layout.SUMMARY));
        json.asMap().putAll(JsonParser.parseString(summary).getAsJsonObject().asMap());
        return json;
    }

    public static void write(Path file, Record value) throws IOException {
        AtomicFile.write(file, text(value));
    }

    /** Empty if the file is missing or damaged. */
    public static <T extends Record> Optional<T> read(Path file, Class<T> type) throws IOException {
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
