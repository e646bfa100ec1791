package plankton.dsl.study;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import plankton.dsl.script.CaseScript;
import plankton.engine.internal.run.Memory;
import plankton.engine.model.Case;
import plankton.engine.model.Metric;

/**
 * What loading a variant shows, before it is run.
 *
 * @param refusal why it cannot run; null if it can
 * @param bytes the heap that it needs
 * @param steadyTolerance zero if it does not stop when steady
 * @param numbers the parameters that it reads as numbers
 * @param files those that it is made from, as {@link Inputs} names them
 */
record Prospect(
        Outcome refusal,
        long bytes,
        double spacing,
        double steadyTolerance,
        List<String> numbers,
        List<String> metrics,
        List<String> files) {

    static Prospect of(Variant variant) {
        CaseScript script = variant.load();
        Case c = variant.model(script);
        return new Prospect(
                null,
                Memory.needed(c),
                c.resolution().spacing(),
                c.time().steadyTolerance().orElse(0),
                c.parameters().keySet().stream()
                        .filter(name -> c.parameters().get(name) instanceof Number)
                        .toList(),
                c.metrics().stream().map(Metric::name).toList(),
                Stream.concat(
                                script.files().stream(),
                                variant.classpath().stream().map(Path::of))
                        .map(file -> Inputs.nameOf(variant.home(), file))
                        .toList());
    }

    static Prospect refused(Outcome refusal) {
        return new Prospect(refusal, 0, 0, 0, List.of(), List.of(), List.of());
    }

    static Set<String> numbersOf(List<Prospect> prospects) {
        return prospects.stream().flatMap(prospect -> prospect.numbers.stream()).collect(Collectors.toSet());
    }

    boolean canRun() {
        return refusal == null;
    }
}
