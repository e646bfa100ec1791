package plankton.dsl.script.words;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import plankton.dsl.script.mistakes.Misuse;
import plankton.dsl.script.mistakes.Phrases;

/** The values that {@code param} gives: the script's defaults, or what the command line put in their place. */
public final class Parameters {
    private static final Pattern NUMBER =
            Pattern.compile("([-+]?(?:\\d+(?:\\.\\d*)?|\\.\\d+)(?:[eE][-+]?\\d+)?)(?:[. ]?([a-z]+|%))?");

    private final Map<String, String> overrides;
    private final Map<String, Object> defaults = new LinkedHashMap<>();
    private final Map<String, Object> values = new LinkedHashMap<>();
    private final Consumer<String> complaints;

    Parameters(Map<String, String> overrides, Consumer<String> complaints) {
        this.overrides = overrides;
        this.complaints = complaints;
    }

    /** A number as it is typed on a command line: 0.0025, 2.5e-3, 2.5mm or 2.5.mm. Empty if the text is none. */
    public static OptionalDouble parseNumber(String text) {
        Matcher parts = NUMBER.matcher(text.strip());
        if (!parts.matches()) {
            return OptionalDouble.empty();
        }
        double number = Double.parseDouble(parts.group(1));
        if (parts.group(2) != null) {
            Optional<Unit> unit = Unit.labelled(parts.group(2).replace("%", "percent"));
            number = unit.isPresent() ? unit.get().times(number) : Double.NaN;
        }
        return Double.isFinite(number) ? OptionalDouble.of(number) : OptionalDouble.empty();
    }

    /** In the order of their declaration. */
    public Map<String, Object> values() {
        return Collections.unmodifiableMap(values);
    }

    /** A message for each override that the script never asked for. */
    public List<String> unused() {
        return overrides.keySet().stream()
                .filter(name -> !values.containsKey(name))
                .map(name -> "-p " + name + ": the case has no parameter of that name."
                        + (values.isEmpty()
                                ? " It declares none: write `param('" + name + "', default)` where the value is used."
                                : Phrases.suggestionOrList(name, values.keySet(), "It has")))
                .toList();
    }

    @SuppressWarnings("unchecked")
    <T> T declare(String name, T stated) {
        if (name.isBlank() || name.contains("=")) {
            throw new Misuse("The name of a parameter cannot be empty or hold `=`.");
        }
        Object byDefault = normalised(name, stated);
        Object earlier = defaults.putIfAbsent(name, byDefault);
        if (earlier == null) {
            values.put(name, overrides.containsKey(name) ? overridden(name, byDefault) : byDefault);
        } else if (!earlier.equals(byDefault)) {
            complaints.accept("The parameter '" + name + "' has two defaults, " + earlier + " and " + byDefault
                    + ". Read it once, into a variable.");
        }
        return (T) values.get(name);
    }

    private static Object normalised(String name, Object value) {
        if (value instanceof Integer || value instanceof Long || value instanceof Boolean) {
            return value;
        } else if (value instanceof Number number) {
            return number.doubleValue();
        } else if (value instanceof CharSequence) {
            return value.toString();
        }
        throw Values.mismatch("The default of '" + name + "' must be", "a number, a text or true or false", value);
    }

    /** After a complaint the default stands in, so that the rest of the script can still be checked. */
    private Object overridden(String name, Object byDefault) {
        String text = overrides.get(name);
        try {
            return parse(text, byDefault);
        } catch (Misuse e) {
            complaints.accept("-p " + name + "=" + text + ": " + e.getMessage());
            return byDefault;
        }
    }

    private static Object parse(String text, Object like) {
        if (like instanceof String) {
            return text;
        } else if (like instanceof Boolean) {
            if (!text.equalsIgnoreCase("true") && !text.equalsIgnoreCase("false")) {
                throw new Misuse("this parameter is `true` or `false`.");
            }
            return Boolean.valueOf(text);
        }
        double number = parseNumber(text)
                .orElseThrow(() -> new Misuse("this parameter is a number, such as 0.0025, 2.5e-3 or 2.5mm."
                        + (text.contains(",") ? " Decimals follow a point, and several values need `sweep`." : "")));
        if (like instanceof Double) {
            return number;
        } else if (number != Math.rint(number)) {
            throw new Misuse("this parameter is a count, since its default is a whole number. To allow fractions, make"
                    + " the default " + like + ".0.");
        } else if (Math.abs(number) > (like instanceof Long ? 0x1p53 : Integer.MAX_VALUE)) {
            throw new Misuse("that is too large for a count.");
        } else if (like instanceof Long) {
            return (long) number;
        }
        return (int) number;
    }
}
