package plankton.engine;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Random;
import plankton.engine.geometry.Shape;
import plankton.engine.geometry.Vec;
import plankton.engine.laws.Criteria;
import plankton.engine.laws.Forces;
import plankton.engine.model.Body;
import plankton.engine.model.Boundary;
import plankton.engine.model.Case;
import plankton.engine.model.Domain;
import plankton.engine.model.Fluid;
import plankton.engine.model.Force;
import plankton.engine.model.Metric;
import plankton.engine.model.Output;
import plankton.engine.model.PairForce;
import plankton.engine.model.Profile;
import plankton.engine.model.Resolution;
import plankton.engine.model.Side;
import plankton.engine.model.Time;
import plankton.engine.plugin.BodyView;
import plankton.engine.plugin.ForceLaw;
import plankton.engine.plugin.Load;
import plankton.engine.plugin.RunView;

/**
 * A small case with everything that a checkpoint must hold: an inflow, free bodies, adaptivity, lubrication and a law
 * with memory. The stored checkpoint of each version was made from it, so it must never change.
 */
public final class BusyChannel {
    public static final double END = 1;

    private BusyChannel() {}

    /** Pushes a body in a direction that wanders at random. */
    static final class Tumble implements ForceLaw {
        private final Random random = new Random(5);
        private double heading;

        @Override
        public Load apply(BodyView body, double t) {
            return Load.of(Vec.of(0.02, 0).rotated(heading));
        }

        @Override
        public void afterStep(RunView run) {
            heading += 0.3 * random.nextGaussian();
        }
    }

    public static Case.Builder builder() {
        Domain channel = Domain.of(1.2, 0.8)
                .withBoundary(Side.LEFT, new Boundary.Inflow(Profile.parabolic(0.1)))
                .withBoundary(Side.RIGHT, new Boundary.FreeOutflow());
        return Case.builder("busy channel")
                .domain(channel)
                .fluid(Fluid.ofDensity(1).withKinematicViscosity(0.01))
                .body(Body.of("disk", Shape.circle(0.12))
                        .withPosition(Vec.of(0.4, 0.28))
                        .withDensity(2))
                .body(Body.of("block", Shape.rectangle(0.26, 0.16))
                        .withPosition(Vec.of(0.5, 0.54))
                        .withAngle(0.3))
                .force(Force.of("tumble", new Tumble(), "disk"))
                .pairForce(PairForce.of("lubrication", Forces.lubrication()))
                .pairForce(PairForce.of("contact", Forces.contact()))
                .resolution(Resolution.of(0.05).withRefinement(2).withCriterion(Criteria.errorEstimate()))
                .time(Time.until(END))
                .output(Output.defaults()
                        .withEvery(0.25)
                        .withLine("across", Vec.of(0.9, 0), Vec.of(0.9, 0.8), 9)
                        .withProbe("wake", Vec.of(0.9, 0.4)))
                .metric(Metric.of("speed", run -> run.body("disk").velocity().x()))
                .metric(Metric.of("mean speed", run -> run.history("speed").mean()));
    }

    /** Runs or resumes the case in a folder, with a checkpoint at every step, and prints the number of each step. */
    public static void main(String[] arguments) {
        RunListener steps = new RunListener() {
            @Override
            public void progressed(Progress progress) {
                System.out.println(progress.steps());
            }
        };
        Simulation.of(builder().build())
                .writeTo(Path.of(arguments[0]))
                .resume(true)
                .threads(1)
                .checkpointEvery(Duration.ZERO)
                .listener(steps)
                .run();
    }
}
