package plankton.engine.internal.bodies;

import java.util.Map;
import plankton.engine.geometry.Vec;
import plankton.engine.internal.particles.Box;
import plankton.engine.plugin.BodyView;

/** A body as its partner in a pair meets it: moved by whole periods of the box. */
record PeriodicImage(Solid body, Vec shift, Solid partner) implements BodyView {
    /** The view of a body whose centroid, as its partner meets it, is close to a place. */
    static BodyView near(Vec place, Solid body, Solid partner) {
        Box box = body.box;
        if (body instanceof BoxSide || !(box.periodicX() || box.periodicY())) {
            return body;
        }
        Vec shift = new Vec(
                box.periodicX() ? box.width() * Math.rint((place.x() - body.x) / box.width()) : 0,
                box.periodicY() ? box.height() * Math.rint((place.y() - body.y) / box.height()) : 0);
        boolean isPlain = shift.length() == 0
                && partner.separationTo(body).equals(body.position().minus(partner.position()));
        return isPlain ? body : new PeriodicImage(body, shift, partner);
    }

    @Override
    public Vec position() {
        return body.position().plus(shift);
    }

    @Override
    @SuppressWarnings("ReferenceEquality")
    public Vec separationTo(BodyView other) {
        return other == partner ? partner.position().minus(position()) : body.separationTo(other);
    }

    @Override
    public String name() {
        return body.name();
    }

    @Override
    public Vec velocity() {
        return body.velocity();
    }

    @Override
    public double angle() {
        return body.angle();
    }

    @Override
    public double spin() {
        return body.spin();
    }

    @Override
    public double mass() {
        return body.mass();
    }

    @Override
    public double inertia() {
        return body.inertia();
    }

    @Override
    public double area() {
        return body.area();
    }

    @Override
    public Map<String, Object> data() {
        return body.data();
    }

    @Override
    public Vec fluidForce() {
        return body.fluidForce();
    }

    @Override
    public Vec fluidTorque() {
        return body.fluidTorque();
    }

    @Override
    public Vec totalForce() {
        return body.totalForce();
    }

    @Override
    public Vec totalTorque() {
        return body.totalTorque();
    }

    @Override
    public boolean equals(Object other) {
        return body.equals(other);
    }

    @Override
    public int hashCode() {
        return body.hashCode();
    }

    @Override
    public String toString() {
        return name();
    }
}
