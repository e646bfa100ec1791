package plankton.engine.internal.paper;

import static plankton.engine.internal.particles.Particles.LANES;

import java.util.Arrays;
import java.util.List;
import plankton.engine.geometry.Vec;
import plankton.engine.internal.adapt.Adapter;
import plankton.engine.internal.bodies.PluginFailure;
import plankton.engine.internal.bodies.RigidBody;
import plankton.engine.internal.bodies.Slope;
import plankton.engine.internal.bodies.Solids;
import plankton.engine.internal.flow.Flow;
import plankton.engine.internal.flow.Work;
import plankton.engine.internal.particles.Cloud;
import plankton.engine.internal.particles.Particles;
import plankton.engine.internal.stepping.Arithmetic;
import plankton.engine.internal.stepping.CloudMotion;
import plankton.engine.internal.stepping.FlowSummary;
import plankton.engine.internal.stepping.InitialFlow;
import plankton.engine.internal.stepping.Level;
import plankton.engine.internal.stepping.Levels;
import plankton.engine.internal.stepping.Limit;
import plankton.engine.internal.stepping.MeanImpulse;
import plankton.engine.internal.stepping.MotionLimits;
import plankton.engine.internal.stepping.Pace;
import plankton.engine.internal.stepping.PrescribedMotion;
import plankton.engine.internal.stepping.Rebalancing;
import plankton.engine.internal.stepping.Span;
import plankton.engine.internal.stepping.State;
import plankton.engine.internal.stepping.StepFailure;
import plankton.engine.internal.stepping.Stepper;
import plankton.engine.internal.stepping.Stopwatch;
import plankton.engine.internal.stepping.Workspace;

/**
 * The paper's step. Particles and bodies move to mid-step, where the operators are assembled; half a step predicts the
 * fields, and a whole one with the rates found there corrects them.
 */
public final class PredictorCorrector implements Stepper {
    /** A step is tried again above this Mach number or relative change of density. */
    private static final double RETRY_LEVEL = 0.5;

    private static final int MOST_TRIES = 8;
    /** The midpoint rule is stable up to a decay rate times step of 2. */
    private static final double STABLE_DECAY = 1.8;

    private final Workspace work;
    private final Solids solids;
    private final SoundSpeed sound;
    private final FluidRates fluid;
    private final BodyRates bodies;
    private final CloudMotion motion;
    private final Rebalancing renewal;
    private final double viscosity;

    /** What the stages of one step share. */
    @SuppressWarnings("ArrayRecordComponent")
    private record Setting(double[] cloudVelocity, List<Slope> slopes, double soundSpeed) {}

    public PredictorCorrector(Workspace work) {
        this.work = work;
        solids = work.solids;
        sound = new SoundSpeed(work);
        fluid = new FluidRates(work, sound.wavenumber);
        bodies = new BodyRates(work);
        motion = new CloudMotion(work);
        renewal = (Rebalancing) work.renewal;
        viscosity = work.c.fluid().kinematicViscosity();
    }

    @Override
    public State begin(State given) {
        FlowSummary flow = FlowSummary.of(given.cloud(), given.last().fields());
        return given.with(given.pace().withSoundSpeed(sound.next(given.pace().soundSpeed(), given.time(), flow)));
    }

    @Override
    public State advance(State from, double until) {
        work.watch.start();
        work.place(from);
        State state = begin(from);
        FlowSummary flow = FlowSummary.of(from.cloud(), from.last().fields());
        Span span = longestSafe(state, from.cloud().finest(), flow.topSpeed(), 0)
                .atMost(work.c.numerics().step().orElse(Double.POSITIVE_INFINITY), Limit.GIVEN);
        work.watch.lap(Stopwatch.Stage.SEARCH);
        state = renewal.renewIfDue(state, state.upkeep().strain() >= Adapter.STRAIN_PER_SHIFT);
        work.watch.lap(Stopwatch.Stage.ADAPT);
        for (int tries = 1; ; tries++) {
            try {
                return take(state, span.end(from.time(), until), span.limit());
            } catch (StepFailure failure) {
                if (tries == MOST_TRIES) {
                    throw failure;
                }
                span = new Span(span.length() / 3, span.limit());
                double faster = failure.kind() == StepFailure.Kind.UNSTABLE
                                && work.c.numerics().soundSpeed().isEmpty()
                        ? 2
                        : 1;
                state = state.with(
                        state.pace().withSoundSpeed(faster * state.pace().soundSpeed()));
            }
        }
    }

    @Override
    public Span longestSafe(State state, double finest, double speed, double bodySpeed) {
        double h = work.space().layout.smoothingRatio * finest;
        return MotionLimits.of(work, state.pace().strainRate(), motion.drifts() ? speed : 0, bodySpeed)
                .atMost(0.25 * h / state.pace().soundSpeed(), Limit.SOUND)
                .atMost(0.125 * h * h / viscosity, Limit.VISCOSITY);
    }

    @Override
    public String label() {
        return "predictor-corrector";
    }

    private State take(State state, double time, Limit limit) {
        Level start = state.last();
        double step = time - start.time();
        Level middle = coasting(start, start.time() + step / 2, start.flow());
        CloudMotion.Moved half = motion.move(state.cloud(), middle.poses(), start.fields(), step / 2);
        work.place(half.cloud(), half.cloud());
        work.findGaps(middle.time(), state.pace());
        work.space().loads();
        double strain = 2 * work.space().operators().largestStrain(half.displacement());
        work.watch.lap(Stopwatch.Stage.ASSEMBLY);

        work.show(middle);
        work.laws.draw(middle.time());
        double soundSpeed = state.pace().soundSpeed();
        double[] cloudVelocity = Arithmetic.times(2 / step, half.displacement());
        Level end = integrate(start, time, new Setting(cloudVelocity, work.laws.slopes(middle.time()), soundSpeed));
        FlowSummary flow = FlowSummary.of(state.cloud(), end.fields());
        if (!(flow.topSpeed() < RETRY_LEVEL * soundSpeed
                && flow.pressureScale() < RETRY_LEVEL * soundSpeed * soundSpeed)) {
            throw new StepFailure(StepFailure.Kind.UNSTABLE, "", state.cloud().place(flow.fastest()));
        }
        end = measured(end, flow);
        work.watch.lap(Stopwatch.Stage.ADVANCE);

        Cloud cloud =
                motion.move(state.cloud(), end.poses(), start.fields(), step).cloud();
        double change = FlowSummary.distance(end.fields(), start.fields(), 2) / (flow.rmsSpeed() + Double.MIN_NORMAL);
        double peak = Math.max(state.pace().scales().peak(), flow.topSpeed());
        Pace pace = new Pace(
                step,
                limit,
                strain / step,
                0,
                Pace.Start.NONE,
                0,
                new Pace.Scales(0, 0, 0, peak, 0),
                new double[0],
                soundSpeed);
        return new State(
                cloud,
                cloud,
                Levels.startingAt(end, true),
                state.defect(),
                state.upkeep().after(strain, change),
                pace);
    }

    /** Rows beside a wall and light bodies may be stiffer than the paper's limits allow for; the step is then divided. */
    private Level integrate(Level start, double time, Setting setting) {
        double exchange = bodies.fastestExchange();
        double decay = Math.max(fluid.fastestDecay(), 1.5 * viscosity * exchange);
        double fastest = Math.max(decay / STABLE_DECAY, 2 * setting.soundSpeed() * Math.sqrt(exchange));
        int parts = (int) Math.max(1, Math.ceil((time - start.time()) * fastest));
        Level level = start;
        for (int part = 1; part <= parts; part++) {
            double until = part == parts ? time : start.time() + (time - start.time()) * part / parts;
            work.show(level);
            double[] applied = work.laws.total(work.laws.shares(level.time()));
            Level predicted = stage(level, level, (level.time() + until) / 2, applied, setting);
            Level corrected = stage(level, predicted, until, applied, setting);
            double h = until - level.time();
            work.c.fluid().heldMeanVelocity().ifPresent(mean -> {
                double[] gains = MeanImpulse.apply(work, corrected.flow(), mean, until);
                Arrays.setAll(gains, axis -> corrected.flow().push()[axis] += gains[axis] / h);
            });
            level = corrected;
        }
        work.count(new Work(0, 0, 2L * parts));
        return level;
    }

    /** From one level to a later time, with the rates of another. */
    private Level stage(Level from, Level at, double time, double[] applied, Setting setting) {
        double h = time - from.time();
        work.show(at);
        float[] values = work.space().surfaceValues().onSlots(at.fields(), at.velocities(), at.time());
        Vec push = Vec.of(from.flow().push()[0], from.flow().push()[1]);
        Vec force = PluginFailure.vector(
                "acceleration",
                () -> "fluid's acceleration",
                () -> work.c.fluid().acceleration().at(at.time()));
        double[] rates = fluid.of(values, setting.cloudVelocity(), force.plus(push), setting.soundSpeed());
        double[] loads = Arithmetic.plus(applied, bodies.fluidLoads(values));
        for (RigidBody body : solids.bodies) {
            loads[solids.freedoms() * body.id] += work.c.fluid().density() * body.area() * push.x();
            loads[solids.freedoms() * body.id + 1] += work.c.fluid().density() * body.area() * push.y();
        }
        double[] velocities = bodies.after(h, from.velocities(), loads, setting.slopes());
        return coasting(
                from,
                time,
                new Flow(
                        Arithmetic.sum(1, from.fields(), h, rates),
                        velocities,
                        from.flow().push().clone()));
    }

    /** The level at a later time, which the bodies reach with the velocities of a flow. */
    private Level coasting(Level from, double time, Flow flow) {
        double[] velocities = flow.velocities().clone();
        double[] poses = Arithmetic.sum(1, from.poses(), time - from.time(), velocities);
        PrescribedMotion.impose(solids, from, time, time, poses, velocities);
        Flow moved = new Flow(flow.fields(), velocities, flow.push());
        return new Level(time, time, moved, from.travel(), poses, from.loads(), from.shares(), from.momentum());
    }

    /** With its loads. In a closed box the mean density cannot change, but truncation would let it drift. */
    private Level measured(Level level, FlowSummary flow) {
        for (int at = 0; at < level.fields().length && !solids.hasFreeOutflow(); at += LANES) {
            level.fields()[at + Particles.P] -= flow.meanPressure();
            level.fields()[at + FluidRates.SLOW_P] -= flow.meanPressure();
        }
        work.show(level);
        MotionLimits.requireClear(work.laws.gaps);
        double[] loads = InitialFlow.loads(work, level.flow(), level.time());
        double[] shares = work.laws.shares(level.time());
        return new Level(
                level.time(),
                level.time(),
                level.flow(),
                level.travel(),
                level.poses(),
                loads,
                shares,
                level.momentum());
    }
}
