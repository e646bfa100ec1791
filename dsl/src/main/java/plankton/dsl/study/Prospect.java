package plankton.dsl.study;

import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import plankton.dsl.run.LoadedCase;
import plankton.engine.internal.run.Memory;
import plankton.engine.model.Case;
import plankton.engine.model.Metric;

/**
 * What loading a variant shows, before it is run.
 *
 * @param refusal why it cannot run; null if it can
 * @param bytes the heap that it needs
 * @param spacing zero if it has an accuracy
 * @param accuracy zero if it has a spacing
 * @param steadyTolerance zero if it does not stop when steady
 * @param numbers the parameters that it reads as numbers
 * @param counts those of them that must be whole
 * @param files those that it is made from, as {@link Inputs} names them
 */
record Prospect(
        Outcome refusal,
        long bytes,
        double spacing,
        double accuracy,
        double steadyTolerance,
        List<String> numbers,
        List<String> counts,
        List<String> metrics,
        List<String> files) {

    static Prospect of(Variant variant) throws IOException {
        LoadedCase loaded = variant.load();
        Case c = loaded.model();
        return new Prospect(
                null,
                Memory.needed(c),
                c.resolution().accuracy().isPresent() ? 0 : c.resolution().spacing(),
                c.resolution().accuracy().orElse(0),
                c.time().steadyTolerance().orElse(0),
                parametersOf(c, value -> value instanceof Number),
                parametersOf(c, value -> value instanceof Integer || value instanceof Long),
                c.metrics().stream().map(Metric::name).toList(),
                variant.filesOf(loaded));
    }

    private static List<String> parametersOf(Case c, Predicate<Object> kind) {
        return c.parameters().keySet().stream()
                .filter(name -> kind.test(c.parameters().get(name)))
                .toList();
    }

    static Prospect refused(Outcome refusal) {
        return new Prospect(refusal, 0, 0, 0, 0, List.of(), List.of(), List.of(), List.of());
    }

    static Set<String> numbersOf(List<Prospect> prospects) {
        return prospects.stream().flatMap(prospect -> prospect.numbers.stream()).collect(Collectors.toSet());
    }

    boolean canRun() {
        return refusal == null;
    }
}
