package plankton.dsl.script.words;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.function.Function;
import plankton.dsl.script.mistakes.Misuse;
import plankton.dsl.script.mistakes.Phrases;
import plankton.engine.geometry.Vec;

/** Turns what a script gives into what the model wants. */
final class Values {
    private Values() {}

    /** The value as that type, or null if it cannot serve as one. */
    static Object convert(Object value, Class<?> type) {
        if (type == double.class) {
            return value instanceof Number number ? number.doubleValue() : null;
        } else if (type == String.class) {
            return value instanceof CharSequence ? value.toString() : null;
        } else if (type == Vec.class && value instanceof List<?> list) {
            return list.size() == 2 && list.get(0) instanceof Number x && list.get(1) instanceof Number y
                    ? new Vec(x.doubleValue(), y.doubleValue())
                    : null;
        } else if (type == Vec.class && value instanceof double[] pair) {
            return pair.length == 2 ? new Vec(pair[0], pair[1]) : null;
        }
        return type.isInstance(value) ? value : null;
    }

    /** @param demand the start of a sentence, such as "`at:` must be" */
    static Vec vector(Object value, String demand) {
        if (convert(value, Vec.class) instanceof Vec vector) {
            return vector;
        }
        throw notAVector(demand, value);
    }

    static Misuse notAVector(String demand, Object value) {
        return mismatch(demand, "a vector, such as `[x, y]` or `vec(x, y)`", value);
    }

    static double number(Object value, String demand) {
        if (value instanceof Number number) {
            return number.doubleValue();
        }
        throw notANumber(demand, value);
    }

    static Misuse notANumber(String demand, Object value) {
        return mismatch(demand, value instanceof Vec ? "a number, such as a vector's `.x` or `.z`" : "a number", value);
    }

    static int count(Object value, String demand) {
        double number = number(value, demand);
        // A count is often a quotient, which may miss a whole number by a rounding error.
        double whole = Math.rint(number);
        if (!(Math.abs(number - whole) <= 4 * Math.ulp(whole)) || Math.abs(whole) > Integer.MAX_VALUE) {
            throw mismatch(demand, "a whole number below two billion", value);
        }
        return (int) whole;
    }

    static long seed(Object value, String demand) {
        return value instanceof Long large ? large : count(value, demand);
    }

    /** One name, or a list of them. */
    static List<String> names(Object value, String demand) {
        if (value instanceof CharSequence) {
            return List.of(value.toString());
        } else if (value instanceof Collection<?> several && !several.isEmpty()) {
            List<String> names = new ArrayList<>();
            several.forEach(each -> names.addAll(names(each, demand)));
            return names;
        }
        throw mismatch(demand, "a name in quotes", value);
    }

    /** The one of the choices that has this label. */
    static <T> T choice(String given, T[] choices, Function<T, String> label, String kind) {
        for (T choice : choices) {
            if (label.apply(choice).equals(given)) {
                return choice;
            }
        }
        List<String> labels = Arrays.stream(choices).map(label).toList();
        throw new Misuse(
                "'" + given + "' is not " + kind + "." + Phrases.suggestionOrList(given, labels, "The choices are"));
    }

    static Misuse mismatch(String demand, String wanted, Object value) {
        return new Misuse(demand + " " + wanted + ", not " + Phrases.describe(value) + ".");
    }

    /** Scripts throw checked exceptions without declaring them; this passes one on unwrapped. */
    @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"})
    static <T extends Throwable> T rethrow(Throwable failure) throws T {
        throw (T) failure;
    }
}
