package plankton.engine.internal.results;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import com.google.gson.ToNumberPolicy;
import com.google.gson.TypeAdapter;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import plankton.engine.geometry.Vec;

/** A {@link RunSummary} as text, and back. */
public final class SummaryJson {
    private static final Set<String> OPTIONAL = Set.of("commit", "stoppedBy", "failure", "inputs", "script");

    /** What every release has written, and readers rely on. */
    private static final List<String> OBJECTS = List.of(
            "parameters", "spacing", "bodies", "walls", "metrics", "seconds", "numerics", "domain", "fluid", "lines");

    private static final List<String> LISTS = List.of("superficialVelocity", "expectations", "warnings");

    private static final TypeAdapter<Double> NUMBERS = new Numbers();
    private static final Gson GSON = new GsonBuilder()
            .serializeNulls()
            .setObjectToNumberStrategy(ToNumberPolicy.LAZILY_PARSED_NUMBER)
            .registerTypeAdapter(double.class, NUMBERS)
            .registerTypeAdapter(Double.class, NUMBERS)
            .registerTypeAdapter(Vec.class, new Vectors())
            .create();

    private SummaryJson() {}

    public static String text(RunSummary summary) {
        StringJoiner text = new StringJoiner(",\n  ", "{\n  ", "\n}\n");
        tree(summary).getAsJsonObject().asMap().forEach((field, value) -> {
            if (!value.isJsonNull() || !OPTIONAL.contains(field)) {
                text.add('"' + field + "\": " + layOut(value));
            }
        });
        return text.toString();
    }

    /** A summary or a part of one, as it stands in the file. */
    public static JsonElement tree(Object part) {
        return GSON.toJsonTree(part);
    }

    /**
     * Reads the text of a summary.
     *
     * @throws IOException with the reason, if it is no summary, lacks a part, or is of a later format
     * @throws JsonParseException if it is damaged otherwise
     */
    public static RunSummary parse(String text, int latestFormat) throws IOException {
        if (!(JsonParser.parseString(text) instanceof JsonObject json) || !json.has("format") || !json.has("status")) {
            throw new IOException("it is not the summary of a run");
        }
        int format = json.get("format").getAsInt();
        if (format > latestFormat) {
            throw new IOException("it has format " + format + ", which needs a later release of Plankton");
        }
        require(json, OBJECTS, JsonObject.class);
        require(json, LISTS, JsonArray.class);
        require(json, List.of("version", "case", "status"), JsonPrimitive.class);
        return GSON.fromJson(json, RunSummary.class);
    }

    private static void require(JsonObject json, List<String> fields, Class<?> type) throws IOException {
        for (String field : fields) {
            if (!type.isInstance(json.get(field))) {
                throw new IOException("its " + field + " is missing or damaged");
            }
        }
    }

    /** A line for each entry of an object or a list, unless it is a plain vector. */
    private static String layOut(JsonElement value) {
        List<String> entries = new ArrayList<>();
        if (value instanceof JsonObject object && !object.isEmpty()) {
            object.asMap().forEach((key, entry) -> entries.add(new JsonPrimitive(key) + ": " + entry));
            return "{\n    " + String.join(",\n    ", entries) + "\n  }";
        }
        if (value instanceof JsonArray array && value.toString().contains("\"")) {
            array.forEach(entry -> entries.add(entry.toString()));
            return "[\n    " + String.join(",\n    ", entries) + "\n  ]";
        }
        return value.toString();
    }

    /** JSON has no NaN, so null stands for any number that is not finite. */
    private static final class Numbers extends TypeAdapter<Double> {
        @Override
        public void write(JsonWriter out, Double value) throws IOException {
            if (Double.isFinite(value)) {
                // Adding zero drops the sign of -0.
                out.value(value + 0.0);
            } else {
                out.nullValue();
            }
        }

        @Override
        public Double read(JsonReader in) throws IOException {
            if (in.peek() == JsonToken.NULL) {
                in.nextNull();
                return Double.NaN;
            }
            return in.nextDouble();
        }
    }

    private static final class Vectors extends TypeAdapter<Vec> {
        @Override
        public void write(JsonWriter out, Vec value) throws IOException {
            out.beginArray();
            NUMBERS.write(out, value.x());
            NUMBERS.write(out, value.y());
            out.endArray();
        }

        @Override
        public Vec read(JsonReader in) throws IOException {
            in.beginArray();
            Vec value = Vec.of(NUMBERS.read(in), NUMBERS.read(in));
            in.endArray();
            return value;
        }
    }
}
