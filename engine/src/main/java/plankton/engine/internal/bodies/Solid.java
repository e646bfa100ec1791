package plankton.engine.internal.bodies;

import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import plankton.engine.geometry.Contour;
import plankton.engine.geometry.SurfacePoint;
import plankton.engine.geometry.Vec;
import plankton.engine.internal.particles.Box;
import plankton.engine.plugin.BodyView;
import plankton.engine.plugin.Load;

/** A body or a side of the box: anything that bounds the fluid. It is its own live view. */
public abstract sealed class Solid implements BodyView permits RigidBody, BoxSide {
    /** Its place in {@link Solids#all}. */
    public final int id;

    public double x;
    public double y;
    public double angle;
    public double u;
    public double v;
    public double spin;

    /** The latest load of the fluid: force in x and y, and torque. */
    public final double[] pressureLoad = new double[3];

    public final double[] viscousLoad = new double[3];

    final Box box;
    /** The load of gravity and the laws at the time that is shown. */
    Supplier<Load> applied = () -> Load.NONE;

    Solid(int id, Box box) {
        this.id = id;
        this.box = box;
    }

    /** The nearest surface point to an offset from the centroid. The result is such an offset too. */
    public abstract void nearest(double offsetX, double offsetY, SurfacePoint out);

    /** The curves of its surface, in its own frame. */
    public abstract List<Contour> contours();

    /** Turns a point of those into an offset from the centroid. */
    public void turnToWorld(SurfacePoint point) {}

    /** Whether a name in a script means this solid. */
    public abstract boolean answersTo(String name);

    /** Sets the velocity to what the case prescribes for a time, where it does. */
    public abstract void prescribe(double time);

    /** Whether the case gives its surface a velocity of its own. */
    public abstract boolean slides();

    /** That velocity, at an offset from the centroid: a slip, a profile, or the sliding of a wall. */
    public abstract Vec slideAt(Vec arm, double time);

    public static double along(Vec vector, int axis) {
        return axis == 0 ? vector.x() : axis == 1 ? vector.y() : vector.z();
    }

    /** The load whose freedoms lie in an array from one place on. */
    public static Load asLoad(double[] freedoms, int at) {
        return Load.of(new Vec(freedoms[at], freedoms[at + 1]), freedoms[at + 2]);
    }

    /** Whether it stays where it is, and so may overlap others that do. */
    public abstract boolean isFixed();

    @Override
    public Vec position() {
        return new Vec(x, y);
    }

    @Override
    public Vec velocity() {
        return new Vec(u, v);
    }

    @Override
    public double angle() {
        return angle;
    }

    @Override
    public double spin() {
        return spin;
    }

    @Override
    public Map<String, Object> data() {
        return Map.of();
    }

    @Override
    public Vec fluidForce() {
        return new Vec(pressureLoad[0] + viscousLoad[0], pressureLoad[1] + viscousLoad[1]);
    }

    @Override
    public Vec fluidTorque() {
        return new Vec(0, 0, pressureLoad[2] + viscousLoad[2]);
    }

    @Override
    public Vec totalForce() {
        return fluidForce().plus(applied.get().force());
    }

    @Override
    public Vec totalTorque() {
        return fluidTorque().plus(applied.get().torque());
    }

    @Override
    public Vec separationTo(BodyView other) {
        Vec there = other.position();
        if (other instanceof PeriodicImage image && image.partner().id == id) {
            return there.minus(position());
        }
        return new Vec(box.nearestX(there.x() - x), box.nearestY(there.y() - y));
    }

    /** An image is the same body, so a law may key a map by either. */
    @Override
    @SuppressWarnings("ReferenceEquality")
    public final boolean equals(Object other) {
        return this == other || (other instanceof PeriodicImage image && image.body() == this);
    }

    @Override
    public final int hashCode() {
        return id;
    }

    @Override
    public String toString() {
        return name();
    }
}
