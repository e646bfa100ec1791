package plankton.dsl.study;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import plankton.dsl.script.words.Parameters;
import plankton.engine.internal.text.Words;

/** Reads values that are separated by commas. Each is plain text, text in double quotes, or a range. */
public final class ValueList {
    static final int MOST_VALUES = 100_000;

    private static final int DIGITS = 12;
    private static final Pattern ITEM = Pattern.compile("\"((?:[^\"]++|\"\")*+)\"(?=,|\\z)|(?!\")([^,]*)");
    private static final Pattern RANGE = Pattern.compile("([^:]+?)\\.\\.([^:]+)(?::([^:]*)(?::(.*))?)?");
    private static final Pattern QUANTITY = Pattern.compile("(.*?)[. ]?([a-z%]*)");

    private ValueList() {}

    /** The values of a list. The option names it in a message. */
    public static List<String> parse(String option, String text) {
        List<String> values = new ArrayList<>();
        Matcher item = ITEM.matcher(text);
        try {
            for (int start = 0; start <= text.length(); start = item.end() + 1) {
                if (!item.region(start, text.length()).lookingAt()) {
                    throw new IllegalArgumentException(
                            "a value that starts with \" must end with one. Write \"\" for a quote inside it.");
                }
                values.addAll(
                        item.group(1) == null
                                ? expand(item.group(2))
                                : List.of(item.group(1).replace("\"\"", "\"")));
            }
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException(option + "=" + text + ": " + e.getMessage(), e);
        }
        return values;
    }

    private static List<String> expand(String item) {
        if (item.isEmpty()) {
            throw new IllegalArgumentException("a value is missing. Write \"\" for an empty text.");
        }
        Matcher range = RANGE.matcher(item);
        if (!range.matches() || !isNumber(range.group(1)) || !isNumber(range.group(2))) {
            return List.of(item);
        } else if (range.group(4) != null && !range.group(4).equals("log")) {
            throw new IllegalArgumentException("only `log` may follow the count of a range, as in 0.01..1:3:log.");
        }
        Ends ends = Ends.of(Quantity.of(range.group(1)), Quantity.of(range.group(2)));
        int count = range.group(3) == null ? ends.wholeNumbers() : count(range.group(3));
        List<String> values = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            double value = range.group(4) == null ? ends.linear(i, count - 1) : ends.geometric(i, count - 1);
            values.add(Words.number(value, DIGITS) + ends.unit());
        }
        return values;
    }

    private static boolean isNumber(String text) {
        return Parameters.parseNumber(text).isPresent();
    }

    private static int count(String text) {
        int count = text.matches("\\d{1,9}") ? Integer.parseInt(text) : 0;
        if (count < 2 || count > MOST_VALUES) {
            throw new IllegalArgumentException(
                    "after the colon comes the number of values, from 2 to " + MOST_VALUES + ", as in 0.1..0.9:9.");
        }
        return count;
    }

    private record Quantity(double amount, String unit, double si) {
        static Quantity of(String text) {
            Matcher parts = QUANTITY.matcher(text.strip());
            if (!parts.matches()) {
                throw new IllegalArgumentException(text + " is not a number.");
            }
            return new Quantity(
                    Double.parseDouble(parts.group(1)),
                    parts.group(2),
                    Parameters.parseNumber(text).orElseThrow());
        }
    }

    /** In their own unit if they share one, so that the middle of 0..90deg:3 is the same double as 45deg. */
    private record Ends(double first, double last, String unit) {
        static Ends of(Quantity first, Quantity last) {
            if (first.unit().equals(last.unit()) || first.amount() == 0 || last.amount() == 0) {
                return new Ends(first.amount(), last.amount(), first.amount() == 0 ? last.unit() : first.unit());
            } else if (first.unit().isEmpty() || last.unit().isEmpty()) {
                throw new IllegalArgumentException("give both ends of a range a unit, or neither.");
            }
            return new Ends(first.si(), last.si(), "");
        }

        int wholeNumbers() {
            double count = Math.abs(last - first) + 1;
            if (first != Math.rint(first) || last != Math.rint(last) || count < 2 || count > MOST_VALUES) {
                throw new IllegalArgumentException("say how many values the range has, as in 0.1..0.9:9.");
            }
            return (int) count;
        }

        /** In decimal arithmetic, so that a range through zero hits it. */
        double linear(int i, int intervals) {
            return BigDecimal.valueOf(first)
                    .multiply(BigDecimal.valueOf(intervals - i))
                    .add(BigDecimal.valueOf(last).multiply(BigDecimal.valueOf(i)))
                    .divide(BigDecimal.valueOf(intervals), MathContext.DECIMAL128)
                    .doubleValue();
        }

        double geometric(int i, int intervals) {
            if (Math.signum(first) * Math.signum(last) <= 0) {
                throw new IllegalArgumentException("a `log` range cannot reach or cross zero.");
            }
            return first * StrictMath.pow(last / first, (double) i / intervals);
        }
    }
}
