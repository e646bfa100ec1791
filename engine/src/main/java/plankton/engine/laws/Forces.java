package plankton.engine.laws;

import plankton.engine.geometry.Vec;
import plankton.engine.plugin.ForceLaw;
import plankton.engine.plugin.PairForceLaw;

/** The built-in force laws. */
public final class Forces {
    private Forces() {}

    /** A force that is fixed in the body's frame, and acts at {@code arm} from the centroid. */
    public static ForceLaw propulsion(Vec force, Vec arm) {
        return new Propulsion(force, arm);
    }

    /** Keeps surfaces from touching, by a repulsion that acts within a quarter of a particle spacing. */
    public static PairForceLaw contact() {
        return new Contact();
    }

    /** A roughness: it does nothing beyond this gap, and holds surfaces at least half of it apart under any load. */
    public static PairForceLaw contact(double range) {
        return new Roughness(range);
    }

    /** Adds the resistance of a gap that has become too narrow for the particles. */
    public static PairForceLaw lubrication() {
        return new Lubrication();
    }
}
