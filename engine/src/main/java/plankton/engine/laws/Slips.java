package plankton.engine.laws;

import plankton.engine.geometry.Vec;
import plankton.engine.plugin.SurfaceSlip;

/** The built-in surface velocities. */
public final class Slips {
    private Slips() {}

    /**
     * Blake's squirmer: the slip b1 sin θ + b2 sin 2θ along increasing θ, the angle from the body's x axis. A circle
     * swims along that axis at b1 / 2 in unbounded creeping flow; it is a puller if b2 / b1 is positive.
     */
    public static SurfaceSlip squirmer(double b1, double b2) {
        if (!Double.isFinite(b1) || !Double.isFinite(b2)) {
            throw new IllegalArgumentException("squirmer needs finite b1 and b2");
        }
        return new Squirmer(b1, b2);
    }

    private record Squirmer(double b1, double b2) implements SurfaceSlip {
        @Override
        public Vec at(Vec point, double t) {
            Vec radial = point.unit();
            double speed = radial.y() * (b1 + 2 * b2 * radial.x());
            return new Vec(-speed * radial.y(), speed * radial.x());
        }

        @Override
        public String toString() {
            return "squirmer";
        }
    }
}
