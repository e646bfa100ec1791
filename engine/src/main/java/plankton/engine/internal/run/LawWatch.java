package plankton.engine.internal.run;

import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import plankton.engine.geometry.Vec;
import plankton.engine.internal.bodies.LawDoubts;
import plankton.engine.internal.solver.Solver;
import plankton.engine.model.Case;

/**
 * Notices a law that changes a variable while it is asked. The solver asks many times in a step, and far ahead, so what
 * such a law sums or latches is wrong. Only {@code afterStep}, metrics and observers may change anything.
 */
final class LawWatch {
    /** Of a container with more items or bytes, only the size is watched. */
    private static final int MOST_ITEMS = 200;

    private static final int MOST_BYTES = 16_000;

    static final String ADVICE =
            " when it is called. A law is called many times in a step, and at times far ahead, so the result may be wrong."
                    + " Make such changes in afterStep or in an observer. If a field is only a cache, mark it transient.";

    private final List<Watched> watched = new ArrayList<>();

    private static final class Watched {
        final String key;
        final MemorySlot slot;
        boolean isLarge;

        Watched(String key, MemorySlot slot) {
            this.key = key;
            this.slot = slot;
        }

        /** Something that is equal for equal values, and quick to get. */
        Object mark() {
            Object value = slot.value();
            if (value == null || value instanceof Vec || value instanceof String || value instanceof Boolean) {
                return value;
            } else if (value instanceof Number number) {
                return number.doubleValue();
            }
            Collection<?> items = value instanceof Map<?, ?> map
                    ? map.values()
                    : value instanceof Collection<?> all ? all : List.of(value);
            if (items.stream().allMatch(RandomGenerator.class::isInstance)) {
                // Drawing random numbers is allowed, and so is making a stream for each body as it is needed.
                return null;
            }
            int size = value.getClass().isArray() ? Array.getLength(value) : items.size();
            if (isLarge || size > MOST_ITEMS || slot.firstDigest().isEmpty()) {
                return size;
            }
            byte[] bytes = SavedValues.write(value).orElse(new byte[0]);
            isLarge = bytes.length > MOST_BYTES;
            return isLarge ? size : SavedValues.digest(bytes);
        }
    }

    /** @param others the holders of variables that any code of the case can reach */
    LawWatch(Case c, List<Map.Entry<String, Object>> others) {
        List<CaseCode> asked = CaseCode.askedBySolver(c);
        if (!asked.isEmpty()) {
            new MemorySlots(asked, others).byKey.forEach((key, slot) -> watched.add(new Watched(key, slot)));
        }
    }

    /** Starts a solver under watch, and adds what else is doubtful about the laws of its case. */
    static Solver start(Case c, Supplier<Solver> starting, Collection<String> warnings) {
        return new LawWatch(c, List.of())
                .during(
                        () -> {
                            warnings.addAll(LawDoubts.of(c));
                            return starting.get();
                        },
                        warnings);
    }

    /** Runs the solver, and warns of each variable that has changed by then. */
    <T> T during(Supplier<T> solving, Collection<String> warnings) {
        List<Object> before = watched.stream().map(Watched::mark).toList();
        T result = solving.get();
        Map<String, Set<String>> changed = new LinkedHashMap<>();
        Iterator<Object> marks = before.iterator();
        for (Watched each : watched) {
            if (!Objects.equals(marks.next(), each.mark())) {
                changed.computeIfAbsent(each.slot.owner, owner -> new LinkedHashSet<>())
                        .add("'" + PluginMemory.nameOf(each.key) + "'");
            }
        }
        changed.forEach((owner, names) -> {
            // The start of a run and its steps are watched apart, and one warning for a law is enough.
            if (warnings.stream().noneMatch(known -> known.startsWith("The " + owner + " changes its "))) {
                warnings.add(warning(owner, String.join(" and ", names)));
            }
        });
        return result;
    }

    private static String warning(String owner, String names) {
        boolean isShared = owner.equals("script") || owner.startsWith("class ");
        return (isShared ? "A law changes " + names + " of the " + owner : "The " + owner + " changes its " + names)
                + ADVICE;
    }
}
