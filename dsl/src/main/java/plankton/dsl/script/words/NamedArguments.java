package plankton.dsl.script.words;

import groovy.lang.Closure;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.codehaus.groovy.runtime.typehandling.DefaultTypeTransformation;
import plankton.dsl.script.mistakes.Misuse;
import plankton.engine.geometry.Vec;
import plankton.engine.model.Profile;
import plankton.engine.model.Signal;
import plankton.engine.plugin.AdaptivityCriterion;

/** The {@code key: value} arguments of one call, checked against the keys that the word declares. */
final class NamedArguments {
    /** The engine takes no more bodies. */
    private static final int MOST_ITEMS = 100_000;

    private final Word word;
    private final Map<?, ?> given;

    NamedArguments(Word word, Map<?, ?> given) {
        this.word = word;
        this.given = given;
        for (Object key : given.keySet()) {
            if (!word.keys().contains(String.valueOf(key))) {
                throw new Misuse(Hints.unknownKey(word, String.valueOf(key)));
            }
        }
    }

    boolean has(String key) {
        return given.containsKey(key);
    }

    Object value(String key) {
        if (!has(key)) {
            throw new Misuse("`" + word.name() + "` needs `" + key + ":`." + word.advice());
        }
        return given.get(key);
    }

    void requireAny() {
        if (given.isEmpty()) {
            throw word.refusal(new Object[0]);
        }
    }

    double number(String key) {
        return Values.number(value(key), demand(key));
    }

    double number(String key, double otherwise) {
        return has(key) ? number(key) : otherwise;
    }

    int count(String key) {
        return Values.count(value(key), demand(key));
    }

    boolean flag(String key) {
        if (value(key) instanceof Boolean flag) {
            return flag;
        }
        throw Values.mismatch(demand(key), "true or false", value(key));
    }

    Vec vector(String key) {
        return Values.vector(value(key), demand(key));
    }

    List<String> names(String key) {
        return Values.names(value(key), demand(key));
    }

    String name(String key) {
        if (value(key) instanceof CharSequence name) {
            return name.toString();
        }
        throw Values.mismatch(demand(key), "one name in quotes", value(key));
    }

    Collection<?> items(String key) {
        Object value = value(key);
        if (value instanceof Collection<?> || (value != null && value.getClass().isArray())) {
            Collection<?> items = DefaultTypeTransformation.asCollection(value);
            if (items.isEmpty() || items.size() > MOST_ITEMS) {
                throw new Misuse(demand(key) + " a list of 1 to 100,000 items, but has " + items.size() + ".");
            }
            return items;
        }
        throw Values.mismatch(
                demand(key), value instanceof Table ? "a list, such as the table's `.rows`" : "a list", value);
    }

    Signal<Vec> vectorSignal(String key) {
        return value(key) instanceof Closure<?> closure
                ? Closures.vectorSignal(closure, subject(key))
                : Signal.constant(vector(key));
    }

    Signal<Double> numberSignal(String key) {
        return value(key) instanceof Closure<?> closure
                ? Closures.numberSignal(closure, subject(key))
                : Signal.constant(number(key));
    }

    Profile profile(String key) {
        Object value = value(key);
        if (value instanceof Closure<?> closure) {
            return Closures.profile(closure, subject(key));
        } else if (value instanceof Profile profile) {
            return profile;
        }
        throw Values.mismatch(demand(key), "`parabolic(mean: u)`, `uniform(u)` or `{ point, t -> vec }`", value);
    }

    AdaptivityCriterion criterion(String key) {
        Object value = Closures.unwrapped(value(key));
        if (value instanceof Closure<?> closure) {
            return Closures.criterion(closure);
        } else if (value instanceof AdaptivityCriterion criterion) {
            return criterion;
        }
        throw Values.mismatch(demand(key), "a criterion, such as `errorEstimate()` or `distanceTo('name')`", value);
    }

    private String subject(String key) {
        return "`" + key + ":` of `" + word.name() + "`";
    }

    private String demand(String key) {
        return subject(key) + " must be";
    }
}
