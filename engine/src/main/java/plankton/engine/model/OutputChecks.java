package plankton.engine.model;

import java.util.List;
import java.util.Optional;
import plankton.engine.geometry.Vec;
import plankton.engine.internal.text.Words;

/** Checks what a case asks to have recorded. */
final class OutputChecks {
    private final Mistakes mistakes;
    private final Optional<Domain> box;
    private final double end;

    /** The box is empty, and the end zero, if they are wrong themselves. A steady case ends at zero too. */
    OutputChecks(Mistakes mistakes, Optional<Domain> box, double end) {
        this.mistakes = mistakes;
        this.box = box;
        this.end = end;
    }

    void check(Output output, List<Metric> metrics) {
        mistakes.at("output", "").settings(output, "");
        output.every().ifPresent(every -> interval("every", every, "frames", Limits.FRAMES));
        output.sample().ifPresent(sample -> interval("sample", sample, "samples", Limits.SAMPLES));
        for (Output.Line line : output.lines()) {
            Mistakes.At at = mistakes.at("output", line.name(), "line");
            String of = " of line '" + line.name() + "'";
            boolean hasStart = point(at, "The start" + of, line.from());
            if (point(at, "The end" + of, line.to()) && hasStart && line.from().equals(line.to())) {
                at.fail("The start and the end" + of + " are the same point. For one point, use a probe.");
            }
            at.within("The number of points" + of, line.points(), 2, Limits.LINE_POINTS);
        }
        for (Output.Probe probe : output.probes()) {
            point(
                    mistakes.at("output", probe.name(), "probe"),
                    "The place of probe '" + probe.name() + "'",
                    probe.at());
        }
        metrics.forEach(metric -> metric.expectation().ifPresent(expected -> expectation(metric.name(), expected)));
    }

    private void interval(String word, double interval, String what, int most) {
        Mistakes.At at = mistakes.at("output", word);
        if (at.isSound() && end / interval > most) {
            at.fail("'" + word + " " + Words.number(interval) + "' until the end at " + Words.number(end) + " s makes "
                    + Limits.count(end / interval) + " " + what + "; the limit is " + Limits.count(most) + ".");
        }
    }

    private boolean point(Mistakes.At at, String what, Vec point) {
        return at.vector(what, point)
                && (box.isEmpty()
                        || holds(box.get(), point)
                        || at.fail(what + ", " + Words.point(point) + ", is outside the box, "
                                + Placement.extent(box.get()) + "."));
    }

    private static boolean holds(Domain domain, Vec point) {
        Vec offset = point.minus(domain.origin());
        return (domain.periodicX() || Math.abs(offset.x() / domain.size().x() - 0.5) <= 0.5 + 1e-9)
                && (domain.periodicY() || Math.abs(offset.y() / domain.size().y() - 0.5) <= 0.5 + 1e-9);
    }

    private void expectation(String name, Expectation expected) {
        Mistakes.At at = mistakes.at("metric", name, "");
        String of = " of expect '" + name + "'";
        boolean sound = at.finite("The reference" + of, expected.value())
                && at.within("'within'" + of, expected.within(), 0, Limits.MAGNITUDE)
                && at.within("'margin'" + of, expected.margin(), 0, Limits.MAGNITUDE);
        if (sound && expected.value() == 0 && expected.margin() == 0 && expected.within() > 0) {
            at.fail("The reference" + of + " is 0, so a relative tolerance allows nothing. Use 'margin'.");
        }
    }
}
