package plankton.engine.plugin;

import plankton.engine.geometry.Vec;

/**
 * What a pair law gives.
 *
 * @param force on the first body at its closest point; the second gets its opposite
 * @param torqueOnFirst in addition to the torque of the force
 * @param torqueOnSecond in addition to the torque of the force
 * @param normalResistance force per unit relative speed along the normal, which the engine treats implicitly
 * @param tangentialResistance the same along the surfaces
 */
public record PairLoad(
        Vec force, Vec torqueOnFirst, Vec torqueOnSecond, double normalResistance, double tangentialResistance) {
    public static final PairLoad NONE = of(Vec.ZERO);

    public static PairLoad of(Vec force) {
        return new PairLoad(force, Vec.ZERO, Vec.ZERO, 0, 0);
    }

    /** This load with an anticlockwise torque on each body. */
    public PairLoad withTorques(double onFirst, double onSecond) {
        return new PairLoad(
                force, new Vec(0, 0, onFirst), new Vec(0, 0, onSecond), normalResistance, tangentialResistance);
    }

    public PairLoad withResistance(double normal, double tangential) {
        return new PairLoad(force, torqueOnFirst, torqueOnSecond, normal, tangential);
    }
}
