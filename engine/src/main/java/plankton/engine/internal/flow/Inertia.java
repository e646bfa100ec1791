package plankton.engine.internal.flow;

import static plankton.engine.internal.particles.Particles.LANES;

/**
 * The time derivatives of an implicit step: that of any x is rate · x - past.
 *
 * @param frequency one that is typical of the flow, and changes slowly
 * @param pastMomentum the past of the momentum of the whole box, over the density
 * @param cloudVelocity that of the particles themselves, in their lanes
 */
@SuppressWarnings("ArrayRecordComponent")
public record Inertia(
        double rate, double frequency, Flow past, double[] pastMomentum, double[] cloudVelocity, Defect defect) {
    public static Inertia none(Flow like) {
        double[] still = new double[like.fields().length];
        double[] axes = new double[like.push().length];
        Flow past = new Flow(still, new double[like.velocities().length], axes);
        return new Inertia(0, 0, past, axes, still, Defect.none(still.length / LANES, axes.length));
    }
}
