package plankton.engine.internal.stepping;

import static plankton.engine.internal.particles.Particles.LANES;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import plankton.engine.internal.adapt.Adapted;
import plankton.engine.internal.adapt.FieldTransfer;
import plankton.engine.internal.flow.Defect;
import plankton.engine.internal.operators.Discretisation;
import plankton.engine.internal.operators.SurfaceValues;
import plankton.engine.internal.particles.Cloud;

/** Takes the levels of a state to another cloud. It places the state's cloud, which must stay placed until then. */
final class Carriage {
    private final Workspace work;
    private final State state;

    /** The last fields, on all slots. */
    private final double[] values;

    Carriage(Workspace work, State state) {
        this.work = work;
        this.state = state;
        work.place(state.anchor(), state.cloud());
        Level last = state.last();
        work.solids.show(last.poses(), last.velocities());
        Discretisation space = work.space();
        values = Arrays.copyOf(last.fields(), LANES * space.layout.slots());
        space.surfaceValues().complete(values, space.surfaceValues().given(last.askedAt()), last.velocities());
        work.solids.place(state.cloud().poses());
        space.operators();
    }

    float[] values() {
        return SurfaceValues.single(values);
    }

    /** @param anchor where the new particles will find their neighbours */
    State to(Cloud anchor, Adapted adapted) {
        Cloud cloud = adapted.cloud();
        work.solids.place(state.cloud().poses());
        return new State(
                anchor,
                cloud,
                carry(adapted),
                Defect.none(cloud.count(), cloud.position().length),
                adapted.upkeep(),
                state.pace().onNewCloud());
    }

    /** Earlier levels go as their differences from the last. Those are small, so they need no values at the walls. */
    private Levels carry(Adapted adapted) {
        Levels history = state.history();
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
