package plankton.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import plankton.engine.geometry.Shape;
import plankton.engine.geometry.Vec;
import plankton.engine.internal.text.Words;
import plankton.engine.laws.Criteria;
import plankton.engine.laws.Forces;
import plankton.engine.laws.Slips;
import plankton.engine.model.Body;
import plankton.engine.model.Boundary;
import plankton.engine.model.Case;
import plankton.engine.model.Domain;
import plankton.engine.model.Fluid;
import plankton.engine.model.Force;
import plankton.engine.model.PairForce;
import plankton.engine.model.Profile;
import plankton.engine.model.Resolution;
import plankton.engine.model.Side;
import plankton.engine.model.Signal;
import plankton.engine.model.Time;
import plankton.engine.plugin.AdaptivityCriterion;

/**
 * A valid case drawn from a seed, with default numerics: 1 to 10 bodies of a micrometre to a metre, at Reynolds numbers
 * from 0.001 to 100, refined up to sixfold. It runs until the flow has passed about one body length.
 */
public final class RandomCase {
    private static final double PARTICLES_PER_DIAMETER = 6;
    private static final double DENSITY = 1000;

    private final Random random;
    private final Drive drive;
    private final int count;
    private final double diameter;
    private final double reynolds;
    private final double viscosity;
    private final double speed;
    private final Vec size;
    private final List<Body> bodies = new ArrayList<>();
    private final Case built;

    private enum Drive {
        SHEAR,
        CAVITY,
        PUMP,
        INFLOW,
        SETTLING,
        SWIMMING,
        SPINNING
    }

    public RandomCase(int seed) {
        random = new Random((seed * 0x9e3779b97f4a7c15L) >>> 16);
        drive = Drive.values()[seed % Drive.values().length];
        count = 1 + random.nextInt(10);
        diameter = logUniform(1e-6, 1);
        reynolds = logUniform(1e-3, 100);
        viscosity = logUniform(1e-6, 1e-3);
        speed = reynolds * viscosity / diameter;
        double side = diameter * Math.sqrt(12 + 3.5 * count);
        double stretch = uniform(0.9, 1.2);
        size = Vec.of(side * stretch + (drive == Drive.INFLOW ? 3 * diameter : 0), side / stretch);
        while (bodies.size() < count) {
            place(motion(Body.of("body " + bodies.size(), shape()).withAngle(uniform(0, 2 * Math.PI))));
        }
        Case.Builder builder = Case.builder("seed " + seed)
                .fluid(Fluid.ofDensity(DENSITY).withKinematicViscosity(viscosity))
                .pairForce(PairForce.of("lubrication", Forces.lubrication()))
                .pairForce(PairForce.of("contact", Forces.contact()))
                .resolution(resolution())
                .time(Time.until(uniform(1, 1.5) * diameter / speed));
        bodies.forEach(builder::body);
        built = driven(builder).build();
    }

    public Case toCase() {
        return built;
    }

    /** The speed that the driving aims at. */
    public double speed() {
        return speed;
    }

    private Shape shape() {
        double r = uniform(0.45, 0.6) * diameter;
        return switch (random.nextInt(7)) {
            case 0 -> Shape.circle(0.9 * r);
            case 1 -> Shape.ellipse(r, uniform(0.4, 0.8) * r);
            case 2 -> Shape.rectangle(1.6 * r, uniform(0.5, 1.2) * r);
            case 3 -> star(3, r, 0.5 * r);
            case 4 -> star(4 + random.nextInt(3), r, uniform(0.5, 0.7) * r);
            case 5 ->
                Shape.rectangle(1.4 * r, 1.4 * r).minus(Shape.rectangle(r, r).moved(0.5 * r, 0.5 * r));
            default -> Shape.circle(0.9 * r).minus(Shape.circle(0.6 * r).moved(0.8 * r, 0));
        };
    }

    private static Shape star(int tips, double outer, double inner) {
        return Shape.polygon(IntStream.range(0, 2 * tips)
                .mapToObj(k -> Vec.of(k % 2 == 0 ? outer : inner, 0).rotated(Math.PI * k / tips))
                .toList());
    }

    /** The first body is the one that a drive through the bodies can rely on. */
    private Body motion(Body body) {
        boolean first = bodies.isEmpty();
        if (drive == Drive.PUMP ? first || random.nextInt(4) == 0 : !first && random.nextInt(4) == 0) {
            return body.fixed();
        }
        Body free = body.withDensity(DENSITY * (first && drive == Drive.SETTLING ? 10 : logUniform(0.5, 10)));
        if (drive == Drive.SPINNING) {
            return free.withPrescribedSpin(Signal.constant((random.nextBoolean() ? 2 : -2) * speed / diameter));
        }
        return drive == Drive.SWIMMING && body.shape().isCircle() ? free.withSlip(Slips.squirmer(speed, 0)) : free;
    }

    /** Keeps at least one spacing free around the circle that holds each body, and the outflow out of reach. */
    private void place(Body body) {
        double reach = body.shape().reach() + diameter / PARTICLES_PER_DIAMETER;
        double right = size.x() - reach - (drive == Drive.INFLOW ? 3 * diameter : 0);
        for (int attempt = 0; attempt < 1000; attempt++) {
            Vec place = Vec.of(uniform(reach, right), uniform(reach, size.y() - reach));
            if (bodies.stream()
                    .allMatch(other -> other.position().minus(place).length()
                            > reach + other.shape().reach())) {
                bodies.add(body.withPosition(place));
                return;
            }
        }
        bodies.clear();
    }

    private Resolution resolution() {
        Resolution uniform = Resolution.of(diameter / PARTICLES_PER_DIAMETER);
        int refinement = 1 + random.nextInt(6);
        AdaptivityCriterion distance =
                Criteria.distanceTo(bodies.stream().map(Body::name).toArray(String[]::new));
        List<AdaptivityCriterion> criteria =
                List.of(Criteria.errorEstimate(), distance, distance.plus(Criteria.gaps(4)));
        return refinement == 1
                ? uniform
                : uniform.withRefinement(refinement).withCriterion(criteria.get(random.nextInt(3)));
    }

    private Case.Builder driven(Case.Builder builder) {
        Domain box = Domain.of(size.x(), size.y());
        Domain torus = box.withPeriodicX().withPeriodicY();
        Fluid fluid = Fluid.ofDensity(DENSITY).withKinematicViscosity(viscosity);
        Boundary lid = new Boundary.Wall(Signal.constant(Vec.of(speed, 0)));
        // Roughly the drag on one body at the speed aimed at: viscous, plus inertial.
        double drag = DENSITY * viscosity * speed * (15 + reynolds);
        return switch (drive) {
            case SHEAR -> builder.domain(box.withPeriodicX().withBoundary(Side.TOP, lid));
            case CAVITY -> builder.domain(box.withBoundary(Side.TOP, lid));
            case PUMP ->
                builder.domain(torus)
                        .fluid(fluid.withAcceleration(Signal.constant(Vec.of(drag / (DENSITY * size.x() * size.y()), 0)
                                .rotated(uniform(0, 2 * Math.PI)))));
            case INFLOW ->
                builder.domain(box.withBoundary(Side.LEFT, new Boundary.Inflow(Profile.parabolic(0.6 * speed)))
                        .withBoundary(Side.RIGHT, new Boundary.FreeOutflow()));
            case SETTLING ->
                builder.domain(box)
                        .gravity(Vec.of(
                                0, -drag / (9 * DENSITY * bodies.get(0).shape().area())));
            case SWIMMING -> {
                bodies.forEach(body -> builder.force(Force.of(
                        "propulsion", Forces.propulsion(Vec.of(drag, 0), Vec.of(0, 0.1 * diameter)), body.name())));
                yield builder.domain(torus).fluid(fluid.withHeldMeanVelocity(Vec.ZERO));
            }
            case SPINNING -> builder.domain(torus);
        };
    }

    private double uniform(double low, double high) {
        return low + (high - low) * random.nextDouble();
    }

    private double logUniform(double low, double high) {
        return low * StrictMath.pow(high / low, random.nextDouble());
    }

    @Override
    public String toString() {
        return built.name() + ": " + drive + ", " + count + " bodies of " + Words.number(diameter, 2) + " m, Re "
                + Words.number(reynolds, 2) + ", n "
                + Words.number(built.resolution().refinement())
                + built.resolution()
                        .criterion()
                        .map(criterion -> " by " + criterion)
                        .orElse("")
                        .replaceAll("\\(.*?\\)", "");
    }
}
