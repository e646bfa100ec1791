package plankton.engine.internal.stepping;

import static plankton.engine.internal.particles.Particles.LANES;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import plankton.engine.internal.adapt.Adapted;
import plankton.engine.internal.adapt.FieldTransfer;
import plankton.engine.internal.adapt.Reading;
import plankton.engine.internal.flow.Defect;
import plankton.engine.internal.operators.Discretisation;
import plankton.engine.internal.operators.SurfaceValues;
import plankton.engine.internal.particles.Cloud;

/** Adapts the cloud of a state, and carries its levels along. */
public final class CloudRenewal {
    private final Workspace work;

    public CloudRenewal(Workspace work) {
        this.work = work;
    }

    /**
     * The state on a cloud that is shifted and resized as far as that is due, and marked if asked. It keeps its cloud if
     * nothing had to change.
     */
    public State renew(State state, boolean marks) {
        work.place(state.anchor(), state.cloud());
        Level last = state.last();
        work.solids.show(last.poses(), last.velocities());
        Discretisation space = work.space();
        double[] values = Arrays.copyOf(last.fields(), LANES * space.layout.slots());
        space.surfaceValues().complete(values, space.surfaceValues().given(last.askedAt()), last.velocities());
        work.solids.place(state.cloud().poses());
        space.operators();
        Reading reading = new Reading(last.fields(), marks ? space.gradients(SurfaceValues.single(values)) : null);
        Adapted adapted = work.adapter().adapt(state.cloud(), state.upkeep(), reading);
        if (!adapted.hasChanged()) {
            return new State(
                    state.anchor(), state.cloud(), state.history(), state.defect(), adapted.upkeep(), state.pace());
        }
        Cloud cloud = adapted.cloud();
        Defect none = Defect.none(cloud.count(), cloud.position().length);
        return new State(
                cloud,
                cloud,
                carry(state.history(), values, adapted),
                none,
                adapted.upkeep(),
                state.pace().onNewCloud());
    }

    /** Earlier levels go as their differences from the last. Those are small, so they need no values at the walls. */
    private Levels carry(Levels history, double[] values, Adapted adapted) {
        Level last = history.last();
        List<Level> earlier = history.levels().subList(1, history.levels().size());
        List<double[]> arrays = new ArrayList<>(List.of(values));
        for (Level level : earlier) {
            arrays.add(Arithmetic.minus(level.fields(), last.fields()));
            arrays.add(Arithmetic.minus(level.travel(), last.travel()));
        }
        List<double[]> carried = new FieldTransfer(work.space(), work.workers).carry(adapted, arrays);
        double[] fields = carried.get(0);
        List<Level> levels = new ArrayList<>(List.of(last.withParticles(fields, new double[fields.length])));
        for (int k = 0; k < earlier.size(); k++) {
            levels.add(earlier.get(k)
                    .withParticles(Arithmetic.plus(fields, carried.get(2 * k + 1)), carried.get(2 * k + 2)));
        }
        return new Levels(levels, history.smooth());
    }
}
