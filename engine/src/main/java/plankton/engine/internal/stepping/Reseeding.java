package plankton.engine.internal.stepping;

import static plankton.engine.internal.particles.Particles.LANES;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Function;
import plankton.engine.geometry.Vec;
import plankton.engine.internal.adapt.Adapted;
import plankton.engine.internal.adapt.Attained;
import plankton.engine.internal.adapt.CriteriaSizes;
import plankton.engine.internal.adapt.FlowSizes;
import plankton.engine.internal.adapt.Order;
import plankton.engine.internal.adapt.Seeder;
import plankton.engine.internal.adapt.Upkeep;
import plankton.engine.internal.adapt.Wishes;
import plankton.engine.internal.bodies.Solids;
import plankton.engine.internal.particles.Cloud;
import plankton.engine.model.Case;

/**
 * Under an accuracy: a worn or ill-sized cloud is replaced by a new one, of any count.
 *
 * <p>It is seeded round the bodies where they will be at the end of the step, and traced back from there to take over the
 * flow. So a step may shear a narrow gap many times over, and still be solved on a sound cloud.
 */
public final class Reseeding implements Renewal {
    /** The first clouds are sized for the flow so many times, at most. */
    private static final int FIRST_SIZINGS = 3;

    private final Workspace work;
    private final Solids solids;
    private final Seeder seeder;
    private final CriteriaSizes criteria;
    private final CloudMotion motion;
    private final Order usual;

    Reseeding(Workspace work) {
        this.work = work;
        solids = work.solids;
        Case c = work.c;
        seeder = new Seeder(solids, work.budget.fluidArea(), work.workers);
        criteria = new CriteriaSizes(c, solids, work.budget);
        motion = new CloudMotion(work);
        usual = Order.first(c);
    }

    @Override
    public Adapted first(Function<Cloud, double[]> flowOn) {
        double[] poses = solids.poses();
        double[] velocities = solids.velocities();
        Seeder.Seeded seeded = seeder.seed(poses, usual, Wishes.NONE);
        boolean hasFlow = work.c.fluid().initialVelocity().isPresent();
        for (int sizing = 0; sizing < FIRST_SIZINGS && (hasFlow || criteria.exist()); sizing++) {
            Cloud cloud = seeded.cloud();
            work.place(cloud, cloud);
            double[] fields = flowOn.apply(cloud);
            FlowSizes flow = flowSizes(
                    work.space().surfaceValues().onSlots(fields, velocities, 0),
                    FlowSummary.of(cloud, fields).topSpeed());
            double[] ofFlow = flow.wanted(usual.fineness());
            if (!hasFlow) {
                // A fluid at rest beside a moving surface is no flow to size for.
                Arrays.fill(ofFlow, Double.POSITIVE_INFINITY);
            }
            Wishes wishes = new Wishes(cloud, ofFlow, criteria.atStart(work.space(), fields, flow));
            if (!seeder.isWorthwhile(usual, wishes, flow)) {
                break;
            }
            seeded = seeder.seed(poses, usual, wishes);
        }
        return new Adapted(seeded.cloud(), null, Upkeep.first(seeded.attained()));
    }

    /** A steady run has its own passes: see {@link #refined}. */
    @Override
    public Optional<State> improved(State state) {
        if (!isProvisional(state.upkeep())) {
            return Optional.empty();
        }
        return Optional.of(renewed(state, still(state), usual, false).from());
    }

    @Override
    public boolean isProvisional(Upkeep upkeep) {
        return upkeep.firstMarkingsLeft() > 0 && !work.c.time().isSteady();
    }

    @Override
    public State before(State state, double step, boolean hasFailed) {
        return hasFailed && state.upkeep().strain() > 0
                ? state.with(state.upkeep().after(WORN, 0))
                : state;
    }

    @Override
    public Passage through(State state, double[] poses, double[] fields, double step) {
        work.place(state.anchor(), state.cloud());
        CloudMotion.Moved moved = motion.move(state.cloud(), poses, fields, step);
        solids.place(state.cloud().poses());
        double strain = state.upkeep().strain() + work.space().operators().largestStrain(moved.displacement());
        boolean isWorn = strain > WORN;
        return isWorn || state.upkeep().markingCredit() >= 1
                ? renewed(state, moved, usual, isWorn)
                : new Passage(state, moved);
    }

    /** A state on a new cloud, with the bodies where they are. */
    State refined(State state, Order order) {
        return renewed(state, still(state), order, true).from();
    }

    /** Where the error of a state is estimated to be largest. */
    public Vec worstPlace(State state) {
        return flowSizes(new Carriage(work, state).values(), work.speedScale(state.pace()))
                .worstPlace();
    }

    private static CloudMotion.Moved still(State state) {
        return new CloudMotion.Moved(state.cloud(), new double[state.last().fields().length]);
    }

    @SuppressWarnings("ReferenceEquality")
    private Passage renewed(State state, CloudMotion.Moved moved, Order order, boolean isDue) {
        Carriage carriage = new Carriage(work, state);
        FlowSizes flow = flowSizes(carriage.values(), work.speedScale(state.pace()));
        Wishes wishes = new Wishes(
                moved.cloud(),
                flow.wanted(order.fineness()),
                criteria.inRun(work.space(), state.last().fields(), flow));
        if (!isDue && !seeder.isWorthwhile(order, wishes, flow)) {
            return new Passage(state.with(state.upkeep().checked()), moved);
        }
        Seeder.Seeded seeded = seeder.seed(moved.cloud().poses(), order, wishes);
        Cloud end = seeded.cloud();
        CloudMotion.Moved back = motion.move(end, state.cloud().poses(), new double[LANES * end.count()], 0);
        Cloud start = moved.cloud() == state.cloud() ? end : back.cloud();
        int[] strangers = new int[end.count()];
        Arrays.fill(strangers, -1);
        Attained attained = work.c.time().isSteady()
                ? seeded.attained()
                : seeded.attained().after(state.upkeep().attained());
        State carried =
                carriage.to(end, new Adapted(start, strangers, state.upkeep().reseeded(attained)));
        return new Passage(carried, new CloudMotion.Moved(end, Arithmetic.times(-1, back.displacement())));
    }

    private FlowSizes flowSizes(float[] values, double speed) {
        return new FlowSizes(work.space(), values, work.c.fluid(), speed, work.forcing.length(), work.workers);
    }
}
