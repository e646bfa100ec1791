package plankton.dsl.run;

import java.util.ArrayList;
import java.util.List;
import plankton.engine.model.Body;
import plankton.engine.model.Case;
import plankton.engine.model.Metric;
import plankton.engine.model.Numerics;
import plankton.engine.model.Resolution;
import plankton.engine.model.Side;
import plankton.engine.model.Time;

/**
 * Makes all that limits the accuracy of a case finer by one factor. Errors are of second order, so an accuracy is
 * divided by its square.
 *
 * @param spacing null for that of the case, divided by the factor
 */
public record Refinement(double factor, Double spacing) {
    private static final int MOST_BODIES = 4;

    public Case applyTo(Case c) {
        Case.Builder finer = c.toBuilder()
                .resolution(tightened(c.resolution()))
                .numerics(tightened(c.numerics(), c.resolution().accuracy().isPresent()))
                .time(tightened(c.time()));
        if (c.metrics().isEmpty()) {
            standardMetrics(c).forEach(finer::metric);
        }
        return finer.build();
    }

    private Resolution tightened(Resolution stated) {
        if (stated.accuracy().isEmpty()) {
            return stated.withSpacing(spacing == null ? stated.spacing() / factor : spacing);
        } else if (spacing != null) {
            throw new IllegalArgumentException(
                    "--spacings needs a case with a spacing, and this one has an accuracy. Use --levels and --ratio.");
        }
        return stated.withAccuracy(stated.accuracy().getAsDouble() / (factor * factor));
    }

    private Numerics tightened(Numerics stated, boolean followsAccuracy) {
        Numerics numerics = followsAccuracy ? stated : stated.withTightening(stated.tightening() * factor);
        if (stated.step().isPresent()) {
            numerics = numerics.withStep(stated.step().getAsDouble() / factor);
        }
        if (stated.soundSpeed().isPresent()) {
            numerics = numerics.withSoundSpeed(stated.soundSpeed().getAsDouble() * factor);
        }
        return numerics;
    }

    /** The error of stopping early is proportional to the tolerance, so this makes it of second order. */
    private Time tightened(Time time) {
        return time.steadyTolerance().isEmpty()
                ? time
                : time.withSteadyTolerance(time.steadyTolerance().getAsDouble() / (factor * factor));
    }

    /** What to watch in a case that names nothing: the bodies or, without any, the mean flow and the walls. */
    private static List<Metric> standardMetrics(Case c) {
        List<Metric> metrics = new ArrayList<>();
        c.bodies().stream().limit(MOST_BODIES).forEach(body -> metrics.addAll(metricsOf(body)));
        if (metrics.isEmpty()) {
            metrics.add(Metric.of("mean speed", run -> run.superficialVelocity().length()));
            for (Side side : Side.values()) {
                if (c.domain().boundary(side).isWall()) {
                    metrics.add(Metric.of(
                            side.label() + " force",
                            run -> run.wall(side.label()).fluidForce().length()));
                }
            }
        }
        return metrics;
    }

    private static List<Metric> metricsOf(Body body) {
        String name = body.name();
        if (body.isFixed() || body.prescribedVelocity().isPresent()) {
            return List.of(
                    Metric.of(name + " fx", run -> run.body(name).fluidForce().x()),
                    Metric.of(name + " fy", run -> run.body(name).fluidForce().y()));
        }
        return List.of(
                Metric.of(name + " x", run -> run.body(name).position().x()),
                Metric.of(name + " y", run -> run.body(name).position().y()));
    }
}
