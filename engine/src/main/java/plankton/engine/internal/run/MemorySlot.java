package plankton.engine.internal.run;

import java.lang.reflect.Array;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.random.RandomGenerator;
import plankton.engine.geometry.Vec;

/** One variable of the user's code, and what was in it before the run. */
final class MemorySlot {
    /** The plugin that it belongs to, in words. */
    final String owner;

    private final Variable variable;
    private final Object first;

    /** Empty if the value cannot be saved as a whole. Its parts then have slots of their own. */
    private final Optional<String> firstDigest;

    private final Object firstLayout;

    /**
     * Notes the present value.
     *
     * @param inParts whether the value keeps its identity in any case, and has its parts saved
     */
    MemorySlot(String owner, Variable variable, boolean inParts) {
        this.owner = owner;
        this.variable = variable;
        first = value();
        firstDigest = inParts ? Optional.empty() : digest(first);
        firstLayout = firstDigest.isEmpty() ? layoutOf(first) : null;
    }

    Object value() {
        return variable.getter().get();
    }

    /** Tells the value before the run from that in another run. */
    Optional<String> firstDigest() {
        return firstDigest;
    }

    /** Whether the run has changed the value, or may have: some of the JDK's objects change and cannot be looked into. */
    @SuppressWarnings("ReferenceEquality")
    boolean hasChanged() {
        Object now = value();
        if (firstDigest.isPresent()) {
            return !digest(now).equals(firstDigest);
        }
        return now != first
                || !layoutOf(now).equals(firstLayout)
                || (SavedValues.isJdk(now.getClass()) && (now instanceof RandomGenerator || now instanceof Iterator));
    }

    boolean canBeRestored() {
        return variable.setter() != null
                || first instanceof Map
                || first instanceof Collection
                || (first != null && first.getClass().isArray());
    }

    /** Sets the variable or, where Java forbids that, as in a lambda or a record, refills the container in it. */
    @SuppressWarnings("unchecked")
    void restore(Object saved) {
        if (variable.setter() != null) {
            variable.setter().accept(saved);
        } else if (first instanceof Map<?, ?> map) {
            map.clear();
            ((Map<Object, Object>) map).putAll((Map<?, ?>) saved);
        } else if (first instanceof Collection<?> collection) {
            collection.clear();
            ((Collection<Object>) collection).addAll((Collection<?>) saved);
        } else {
            System.arraycopy(saved, 0, first, 0, Array.getLength(first));
        }
    }

    /** What the slots of the items of a container cannot show. Groovy's own containers keep theirs in one of the JDK. */
    private static Object layoutOf(Object value) {
        if (!SavedValues.isJdk(value.getClass())) {
            return "";
        } else if (value instanceof Map<?, ?> map) {
            return new ArrayList<>(map.keySet());
        } else if (value instanceof List<?> list) {
            return list.size();
        }
        return value instanceof Collection<?> items ? new ArrayList<>(items) : "";
    }

    private static Optional<String> digest(Object value) {
        if (value instanceof Double number) {
            return Optional.of(Double.toHexString(number));
        }
        if (value == null || value instanceof Integer || value instanceof Long || value instanceof Boolean) {
            return Optional.of(String.valueOf(value));
        }
        if (value instanceof Vec v) {
            return Optional.of(
                    Double.toHexString(v.x()) + " " + Double.toHexString(v.y()) + " " + Double.toHexString(v.z()));
        }
        if (value instanceof String text) {
            return Optional.of(SavedValues.digest(text.getBytes(StandardCharsets.UTF_8)));
        }
        return SavedValues.write(value).map(SavedValues::digest);
    }
}
