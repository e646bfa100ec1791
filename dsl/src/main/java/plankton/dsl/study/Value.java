package plankton.dsl.study;

import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.math.BigDecimal;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import plankton.dsl.script.words.Parameters;
import plankton.engine.internal.io.Csv;
import plankton.engine.internal.io.FileNames;
import plankton.engine.internal.text.Words;

/** A setting of one run. A number has one spelling, in SI units, however it was typed. */
record Value(String text, boolean isNumber) {
    /** @param numeric whether the case reads it as a number */
    static Value of(String typed, boolean numeric) {
        OptionalDouble number = numeric ? Parameters.parseNumber(typed) : OptionalDouble.empty();
        return number.isPresent() ? of(number.getAsDouble()) : new Value(typed, false);
    }

    /** The spelling reads back exactly, and is the same on every JDK. */
    static Value of(double number) {
        String brief = Words.number(number, 15);
        return new Value(Double.parseDouble(brief) == number ? brief : Words.number(number, 17), true);
    }

    /** Such as "radius=0.004, law=stiff". */
    static String label(Map<String, Value> settings) {
        return settings.entrySet().stream()
                .map(setting -> setting.getKey() + "=" + setting.getValue().label())
                .collect(Collectors.joining(", "));
    }

    static JsonObject json(Map<String, Value> settings) {
        JsonObject json = new JsonObject();
        settings.forEach((name, value) -> json.add(
                name, value.isNumber ? new JsonPrimitive(new BigDecimal(value.text)) : new JsonPrimitive(value.text)));
        return json;
    }

    double number() {
        return Double.parseDouble(text);
    }

    /** For people. */
    String label() {
        return isNumber ? Words.number(number(), 6) : text;
    }

    String cell() {
        return isNumber ? text : Csv.text(text);
    }

    String fileName() {
        return isNumber ? text : FileNames.safe(text);
    }
}
