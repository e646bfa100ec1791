package plankton.engine;

import static plankton.engine.internal.run.StateJson.number;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import plankton.engine.internal.io.Layout;
import plankton.engine.internal.run.StateJson;
import plankton.engine.internal.solver.Solver;
import plankton.engine.model.Case;
import plankton.engine.model.Metric;

/** The text of summary.json. Fields may be added; none may be renamed or change its meaning. */
final class Summary {
    private Summary() {}

    static String of(Case c, Solver solver, Result result) {
        JsonObject json = new JsonObject();
        json.addProperty("format", Layout.FORMAT);
        json.addProperty("version", Simulation.version());
        json.addProperty("case", c.name());
        json.addProperty("status", result.status().label());
        result.failure().ifPresent(failure -> json.addProperty("failure", failure.message()));
        json.add("parameters", StateJson.parameters(c));
        json.add("time", number(result.time()));
        json.addProperty("steps", result.steps());
        json.addProperty("particles", result.particles());
        json.add("spacing", StateJson.spacing(solver.plan()));
        json.add("superficialVelocity", StateJson.vector(solver.flow().superficialVelocity()));
        json.add("bodies", StateJson.bodies(solver.flow()));
        json.add("walls", StateJson.walls(c, solver.flow()));
        json.add("metrics", metrics(c, result));
        json.add("expectations", expectations(result));
        JsonArray warnings = new JsonArray();
        result.warnings().forEach(warnings::add);
        json.add("warnings", warnings);
        JsonObject seconds = new JsonObject();
        result.seconds().forEach((stage, time) -> seconds.add(stage, number(Math.rint(1e4 * time) / 1e4)));
        json.add("seconds", seconds);
        json.add("numerics", StateJson.numerics(c, solver));
        json.add("domain", StateJson.domain(c.domain()));
        json.add("fluid", StateJson.fluid(c.fluid()));
        json.add("lines", StateJson.lines(c));
        c.script().ifPresent(script -> json.addProperty("script", script));
        StringJoiner text = new StringJoiner(",\n  ", "{\n  ", "\n}\n");
        json.asMap().forEach((field, value) -> text.add('"' + field + "\": " + layOut(value)));
        return text.toString();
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

    private static JsonObject metrics(Case c, Result result) {
        JsonObject json = new JsonObject();
        for (Metric metric : c.metrics()) {
            json.add(metric.name(), number(result.metrics().getOrDefault(metric.name(), Double.NaN)));
        }
        return json;
    }

    private static JsonArray expectations(Result result) {
        JsonArray array = new JsonArray();
        for (Verdict verdict : result.verdicts()) {
            JsonObject json = new JsonObject();
            json.addProperty("name", verdict.name());
            json.add("reference", number(verdict.expectation().value()));
            json.add("tolerance", number(verdict.expectation().tolerance()));
            json.add("value", number(verdict.value().orElse(Double.NaN)));
            json.addProperty("met", verdict.met());
            array.add(json);
        }
        return array;
    }
}
