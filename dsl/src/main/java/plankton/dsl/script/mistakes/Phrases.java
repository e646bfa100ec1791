package plankton.dsl.script.mistakes;

import groovy.lang.Closure;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import plankton.engine.geometry.Shape;
import plankton.engine.geometry.Vec;
import plankton.engine.internal.text.Names;
import plankton.engine.model.Profile;
import plankton.engine.plugin.AdaptivityCriterion;
import plankton.engine.plugin.BodyView;
import plankton.engine.plugin.FlowView;
import plankton.engine.plugin.ForceLaw;
import plankton.engine.plugin.PairForceLaw;
import plankton.engine.plugin.PairView;
import plankton.engine.plugin.ParticleView;
import plankton.engine.plugin.SurfaceSlip;
import plankton.engine.plugin.WallView;

/** The parts that messages share. */
public final class Phrases {
    private static final int LONGEST_QUOTE = 60;

    private Phrases() {}

    /** " Did you mean `x`?" for the nearest known word, or nothing. */
    public static String suggestion(String word, Collection<String> known) {
        return Names.nearest(word, known).map(Phrases::didYouMean).orElse("");
    }

    /** The nearest known word or, if none is near, all of them after an introduction. */
    public static String suggestionOrList(String word, Collection<String> known, String introduction) {
        return Names.nearest(word, known)
                .map(Phrases::didYouMean)
                .orElseGet(() -> known.isEmpty() ? "" : " " + introduction + " " + list(known, "and") + ".");
    }

    public static String didYouMean(String word) {
        return " Did you mean `" + word + "`?";
    }

    /** "`a`, `b` and `c`". */
    public static String list(Collection<String> words, String conjunction) {
        List<String> quoted = words.stream().map(word -> "`" + word + "`").toList();
        int last = quoted.size() - 1;
        return last < 1
                ? String.join("", quoted)
                : String.join(", ", quoted.subList(0, last)) + " " + conjunction + " " + quoted.get(last);
    }

    /** A value, as the author of a script would call it. */
    public static String describe(Object value) {
        if (value == null) {
            return "nothing (null)";
        } else if (value instanceof Number) {
            return "the number " + value;
        } else if (value instanceof CharSequence) {
            return "the text '" + shortened(value) + "'";
        } else if (value instanceof Boolean) {
            return value.toString();
        } else if (value instanceof Vec) {
            return "the vector " + value;
        } else if (value instanceof Collection) {
            return "the list " + shortened(value);
        } else if (value instanceof Class<?> type) {
            return "the class " + type.getSimpleName() + " (an instance is `new " + type.getSimpleName() + "(...)`)";
        }
        return describeType(value.getClass());
    }

    public static String describeAll(Object[] values) {
        return values.length == 0
                ? "nothing"
                : Arrays.stream(values).map(Phrases::describe).collect(Collectors.joining(" and "));
    }

    /** Any value of a type, as the author of a script would call it. */
    public static String describeType(Class<?> type) {
        List<Map.Entry<Class<?>, String>> kinds = List.of(
                Map.entry(Number.class, "a number"),
                Map.entry(double.class, "a number"),
                Map.entry(CharSequence.class, "a text"),
                Map.entry(Vec.class, "a vector"),
                Map.entry(Shape.class, "a shape"),
                Map.entry(Closure.class, "a closure"),
                Map.entry(Map.class, "named arguments"),
                Map.entry(Collection.class, "a list"),
                Map.entry(Profile.class, "a profile"),
                Map.entry(ForceLaw.class, "a force law"),
                Map.entry(PairForceLaw.class, "a pair law"),
                Map.entry(SurfaceSlip.class, "a surface slip"),
                Map.entry(AdaptivityCriterion.class, "a criterion"),
                Map.entry(BodyView.class, "a body"),
                Map.entry(PairView.class, "a pair"),
                Map.entry(ParticleView.class, "a particle"),
                Map.entry(WallView.class, "a wall"),
                Map.entry(FlowView.class, "the run"));
        for (Map.Entry<Class<?>, String> kind : kinds) {
            if (kind.getKey().isAssignableFrom(type)) {
                return kind.getValue();
            }
        }
        String name = type.getSimpleName();
        return (name.matches("[AEIOU].*") ? "an " : "a ") + name;
    }

    public static String capitalised(String text) {
        return text.isEmpty() ? text : Character.toUpperCase(text.charAt(0)) + text.substring(1);
    }

    private static String shortened(Object value) {
        String text = value.toString();
        return text.length() <= LONGEST_QUOTE ? text : text.substring(0, LONGEST_QUOTE) + "...";
    }
}
