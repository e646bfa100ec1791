package plankton.engine.internal.stepping;

import java.util.Optional;
import java.util.function.Function;
import plankton.engine.internal.adapt.Adapted;
import plankton.engine.internal.adapt.Adapter;
import plankton.engine.internal.adapt.Reading;
import plankton.engine.internal.adapt.Upkeep;
import plankton.engine.internal.particles.Cloud;

/** The paper's way: a constant number of particles, which are shifted and resized, and jump to where they are needed. */
public final class Rebalancing implements Renewal {
    /** A cloud with less strain is not renewed for wear. */
    private static final double NEARLY_NEW = 0.05;

    private final Workspace work;
    private final Adapter adapter;
    private final CloudMotion motion;

    Rebalancing(Workspace work) {
        this.work = work;
        adapter = new Adapter(
                work.c, work.layout(work.budget.particles(), work.budget.limits()), work.budget, work.workers);
        motion = new CloudMotion(work);
    }

    @Override
    public Adapted first(Function<Cloud, double[]> flowOn) {
        double[] velocities = work.solids.velocities();
        return adapter.prime(work.budget.lattice().toCloud(work.solids.poses()), cloud -> {
            work.place(cloud, cloud);
            double[] fields = flowOn.apply(cloud);
            return new Reading(
                    fields, work.space().gradients(work.space().surfaceValues().onSlots(fields, velocities, 0)));
        });
    }

    @Override
    public Optional<State> improved(State state) {
        return isProvisional(state.upkeep()) ? Optional.of(renew(state, true)) : Optional.empty();
    }

    @Override
    public boolean isProvisional(Upkeep upkeep) {
        return adapter.hasFirstMarkingsLeft(upkeep);
    }

    @Override
    public State before(State state, double step, boolean hasFailed) {
        double strain = state.upkeep().strain();
        return renewIfDue(
                state,
                strain > NEARLY_NEW
                        && (hasFailed || strain + step * state.pace().strainRate() > WORN));
    }

    @Override
    public Passage through(State state, double[] poses, double[] fields, double step) {
        return new Passage(state, motion.move(state.cloud(), poses, fields, step));
    }

    /** Renews the cloud if a marking is due, or if it is worn. */
    public State renewIfDue(State state, boolean isWorn) {
        boolean marks = adapter.isMarkingDue(state.upkeep());
        return marks || isWorn ? renew(state, marks) : state;
    }

    /** Shifts and resizes as far as that is due, and marks if asked. The state keeps its cloud if nothing had to change. */
    private State renew(State state, boolean marks) {
        Carriage carriage = new Carriage(work, state);
        Reading reading =
                new Reading(state.last().fields(), marks ? work.space().gradients(carriage.values()) : null);
        Adapted adapted = adapter.adapt(state.cloud(), state.upkeep(), reading);
        return adapted.hasChanged() ? carriage.to(adapted.cloud(), adapted) : state.with(adapted.upkeep());
    }
}
