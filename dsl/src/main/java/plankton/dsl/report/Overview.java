package plankton.dsl.report;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import plankton.engine.internal.io.Layout;
import plankton.engine.internal.text.Words;

/** The words and tables of a report, from the summary. They need no JavaScript. */
final class Overview {
    private static final int LONGEST_SCRIPT = 200_000;

    private final JsonObject summary;
    private final Path file;

    Overview(JsonObject summary, Path folder) {
        this.summary = summary;
        this.file = folder.resolve(Layout.SUMMARY);
    }

    String name() {
        return text("case");
    }

    Box box() {
        try {
            Box box = Box.of(object("domain"));
            if (box.width() > 0 && box.height() > 0) {
                return box;
            }
        } catch (RuntimeException e) {
            throw new IllegalArgumentException("Cannot read " + file + ": its domain is missing or damaged.", e);
        }
        throw new IllegalArgumentException("Cannot read " + file + ": its domain has no size.");
    }

    void writeOutcome(Page page) {
        String status =
                switch (text("status")) {
                    case "finished" -> "Finished";
                    case "steady" -> "Reached a steady state";
                    case "diverged" -> "Broke down";
                    default -> "Stopped";
                };
        page.paragraph(status + " at t = " + number(summary, "time", 6) + " s, after " + text("steps") + " steps with "
                + text("particles") + " particles. The Reynolds number is " + number(object("numerics"), "reynolds", 3)
                + ", from the top speed and the "
                + (object("bodies").isEmpty() ? "shorter side of the box." : "size of the largest body."));
        if (summary.has("failure")) {
            page.markup().element("p", text("failure"), "class", "failure");
        }
        for (JsonElement warning : list("warnings")) {
            page.warning(text(warning));
        }
        writeMetrics(page);
    }

    private void writeMetrics(Page page) {
        List<List<Object>> rows = new ArrayList<>();
        Set<String> checked = new HashSet<>();
        for (JsonElement element : list("expectations")) {
            if (element instanceof JsonObject expectation) {
                checked.add(text(expectation.get("name")));
                rows.add(expectationRow(expectation));
            }
        }
        List<String> header = List.of("Metric", "Last value", "Reference", "Difference", "Allowed", "Result")
                .subList(0, rows.isEmpty() ? 2 : 6);
        for (String name : object("metrics").keySet()) {
            if (!checked.contains(name)) {
                rows.add(List.<Object>of(name, number(object("metrics"), name, 6), "", "", "", "")
                        .subList(0, header.size()));
            }
        }
        if (!rows.isEmpty()) {
            page.table(header, rows);
        }
    }

    private static List<Object> expectationRow(JsonObject expectation) {
        double reference = value(expectation, "reference");
        double difference = value(expectation, "value") - reference;
        double per = reference == 0 ? 1 : Math.abs(reference) / 100;
        String unit = reference == 0 ? "" : "%";
        boolean met = text(expectation.get("met")).equals("true");
        return List.of(
                text(expectation.get("name")),
                number(expectation, "value", 6),
                number(expectation, "reference", 6),
                Double.isNaN(difference) ? "" : (difference > 0 ? "+" : "") + Words.number(difference / per, 3) + unit,
                "\u00B1" + Words.number(value(expectation, "tolerance") / per, 3) + unit,
                new Page.Mark(met ? "met" : "missed", met));
    }

    void writeSetUp(Page page) {
        page.heading("Set-up");
        List<List<String>> parameters = new ArrayList<>();
        for (Map.Entry<String, JsonElement> parameter : object("parameters").entrySet()) {
            parameters.add(List.of(parameter.getKey(), text(parameter.getValue())));
        }
        if (!parameters.isEmpty()) {
            page.table(List.of("Parameter", "Value"), parameters);
        }
        page.table(List.of("Setting", "Value"), settings());
        String script = text("script");
        if (!script.isEmpty()) {
            page.heading("Script").code(script.substring(0, Math.min(script.length(), LONGEST_SCRIPT)));
        }
        if (script.length() > LONGEST_SCRIPT) {
            page.paragraph("The script is cut short here. It is whole in " + Layout.SUMMARY + ".");
        }
    }

    private List<List<String>> settings() {
        Box box = box();
        JsonObject fluid = object("fluid");
        JsonObject numerics = object("numerics");
        JsonObject seconds = object("seconds");
        String finest = number(object("spacing"), "min", 3);
        String coarsest = number(object("spacing"), "max", 3);
        return List.of(
                List.of("Box", Words.number(box.width(), 6) + " by " + Words.number(box.height(), 6) + " m"),
                List.of("Sides", box.describeSides()),
                List.of("Density", number(fluid, "density", 6) + " kg/m\u00B3"),
                List.of("Kinematic viscosity", number(fluid, "kinematicViscosity", 6) + " m\u00B2/s"),
                List.of("Spacing", (finest.equals(coarsest) ? finest : finest + " to " + coarsest) + " m"),
                List.of("Scheme", text(numerics.get("scheme")) + ", no slip by " + text(numerics.get("noSlip"))),
                List.of("Sound speed", number(numerics, "soundSpeed", 3) + " m/s, Mach " + number(numerics, "mach", 2)),
                List.of("Step", number(numerics, "step", 3) + " s (limit: " + text(numerics.get("stepLimit")) + ")"),
                List.of(
                        "Time taken",
                        number(seconds, "setup", 2) + " s to set up, " + number(seconds, "solve", 3) + " s to solve"),
                List.of("Version", "Plankton " + text("version")));
    }

    private JsonObject object(String field) {
        return summary.get(field) instanceof JsonObject object ? object : new JsonObject();
    }

    private List<JsonElement> list(String field) {
        return summary.has(field) && summary.get(field).isJsonArray()
                ? summary.getAsJsonArray(field).asList()
                : List.of();
    }

    private String text(String field) {
        return text(summary.get(field));
    }

    private static String text(JsonElement element) {
        return element instanceof JsonPrimitive primitive ? primitive.getAsString() : "";
    }

    private static double value(JsonObject object, String field) {
        return object.get(field) instanceof JsonPrimitive value && value.isNumber() ? value.getAsDouble() : Double.NaN;
    }

    private static String number(JsonObject object, String field, int digits) {
        return Double.isNaN(value(object, field)) ? "unknown" : Words.number(value(object, field), digits);
    }
}
