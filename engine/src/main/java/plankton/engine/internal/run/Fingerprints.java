package plankton.engine.internal.run;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.function.BiFunction;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Digests by which a change in the user's functions shows, although functions cannot be compared. */
final class Fingerprints {
    private static final int SAMPLES = 32;

    /** Its multiples fill the unit interval evenly and never repeat, so that no period hides from them. */
    private static final double GOLDEN_RATIO = 0.6180339887498949;

    private Fingerprints() {}

    /** Of the values at some times up to the horizon. */
    static String overTime(double horizon, DoubleFunction<String> value) {
        return ofText(IntStream.rangeClosed(1, SAMPLES)
                .mapToObj(i -> sample(value, horizon * fraction(i)))
                .collect(Collectors.joining(" ")));
    }

    /** Of the values at some points of the unit square. */
    static String overPlaces(BiFunction<Double, Double, String> value) {
        return ofText(IntStream.rangeClosed(1, SAMPLES)
                .mapToObj(i -> sample(x -> value.apply(x, fraction(i * i + 1)), fraction(i)))
                .collect(Collectors.joining(" ")));
    }

    /** Of the byte code of a class from the user's jar. Empty for one that has no file, and for Plankton's own. */
    static String ofClass(Class<?> type) {
        if (type.isHidden() || type.getName().matches("plankton\\.(engine\\.laws|dsl)\\..*")) {
            return "";
        }
        try (InputStream code = type.getResourceAsStream("/" + type.getName().replace('.', '/') + ".class")) {
            return code == null ? "" : SavedValues.digest(code.readAllBytes());
        } catch (IOException unreadable) {
            return "";
        }
    }

    static String ofText(String text) {
        return SavedValues.digest(text.getBytes(StandardCharsets.UTF_8));
    }

    /** If the function fails where the run needs it, it is blamed there. */
    private static String sample(DoubleFunction<String> value, double at) {
        try {
            return value.apply(at);
        } catch (Exception | AssertionError | LinkageError | StackOverflowError e) {
            return "none";
        }
    }

    private static double fraction(int i) {
        return (i * GOLDEN_RATIO) % 1;
    }
}
