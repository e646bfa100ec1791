package plankton.engine.internal.bodies;

import java.util.List;
import java.util.Map;
import plankton.engine.geometry.Contour;
import plankton.engine.geometry.Shape;
import plankton.engine.geometry.SurfacePoint;
import plankton.engine.geometry.Vec;
import plankton.engine.internal.particles.Box;
import plankton.engine.internal.text.Words;
import plankton.engine.model.Body;
import plankton.engine.model.Signal;
import plankton.engine.plugin.SurfaceSlip;

/** A body of the case, with its pose and velocity. */
public final class RigidBody extends Solid {
    public final Body model;
    public final Shape shape;
    /** No part of the body is further than this from its centroid. */
    public final double reach;
    /** The radius of a circle of the same area. */
    public final double radius;
    /** A circle's outline does not change as it spins. */
    public final boolean isCircle;

    public final boolean translatesFreely;
    public final boolean spinsFreely;

    private final double area;
    private final double mass;
    private final double inertia;
    private final boolean fixed;
    private final Signal<Vec> givenVelocity;
    private final Signal<Double> givenSpin;
    private double cos = 1;
    private double sin;

    RigidBody(int id, Box box, Body model) {
        super(id, box);
        this.model = model;
        shape = model.shape();
        reach = shape.reach();
        area = shape.area();
        radius = Math.sqrt(area / Math.PI);
        isCircle = shape.isCircle();
        mass = model.density() * area;
        inertia = model.inertia();
        fixed = model.isFixed();
        givenVelocity = model.prescribedVelocity().orElse(null);
        givenSpin = model.prescribedSpin().orElse(null);
        translatesFreely = givenVelocity == null;
        spinsFreely = givenSpin == null;
        x = model.position().x();
        y = model.position().y();
        angle = model.angle();
        u = model.initialVelocity().x();
        v = model.initialVelocity().y();
        spin = model.initialSpin();
    }

    public boolean isFree() {
        return translatesFreely || spinsFreely;
    }

    /** The number of its coordinates: those of its centroid, and then its turns. */
    public int freedoms() {
        return 3;
    }

    public boolean isFree(int freedom) {
        return isTurn(freedom) ? spinsFreely : translatesFreely;
    }

    /** The mass or the moment of inertia. */
    public double inertia(int freedom) {
        return isTurn(freedom) ? inertia : mass;
    }

    public boolean isUniform() {
        return model.centreOfMass().length() == 0;
    }

    /** The mass times the offset of its centre from the centroid, in the axes of the box and at the present angle. */
    public Vec massMoment() {
        return isUniform() ? Vec.ZERO : model.centreOfMass().rotated(angle).multiply(mass);
    }

    /** The momentum along an axis for a unit spin. It is also the angular momentum for a unit velocity along that axis. */
    public double coupling(int axis) {
        return along(new Vec(0, 0, 1).cross(massMoment()), axis);
    }

    /** How far a unit of a coordinate moves the furthest point of the surface. */
    public double lever(int freedom) {
        return isTurn(freedom) ? reach : 1;
    }

    /** Whether a coordinate moves the outline, as all do but the turn of a circle. */
    public boolean movesOutline(int freedom) {
        return !(isCircle && isTurn(freedom));
    }

    /** Whether some prescribed rate may change with time. */
    public boolean variesItsMotion() {
        return (givenVelocity != null && !givenVelocity.isConstant()) || (givenSpin != null && !givenSpin.isConstant());
    }

    /** The prescribed rate of each freedom at a time, and zero for a free one. */
    public double[] prescribedRates(double time) {
        Vec velocity = givenVelocity == null
                ? Vec.ZERO
                : PluginFailure.vector(
                        name(),
                        () -> "prescribed velocity of '" + name() + "'",
                        () -> "t = " + Words.number(time),
                        () -> givenVelocity.at(time));
        Vec turning = givenSpin == null
                ? Vec.ZERO
                : PluginFailure.vector(
                        name(),
                        () -> "prescribed spin of '" + name() + "'",
                        () -> "t = " + Words.number(time),
                        () -> new Vec(givenSpin.at(time), 0));
        return new double[] {velocity.x(), velocity.y(), turning.x()};
    }

    @Override
    public boolean slides() {
        return model.slip().isPresent();
    }

    @Override
    public Vec slideAt(Vec arm, double time) {
        return slipAt(arm.rotated(-angle), time).rotated(angle);
    }

    /** The slip in the body's own frame. */
    public Vec slipAt(Vec point, double time) {
        SurfaceSlip slip = model.slip().orElseThrow();
        return PluginFailure.vector(
                name(),
                () -> "slip of '" + name() + "'",
                () -> PluginFailure.given(point, time),
                () -> slip.at(point, time));
    }

    private boolean isTurn(int freedom) {
        return freedom >= box.dimension();
    }

    /** One of x, y, angle, u, v and spin, by its place in that list. */
    public double coordinate(int k) {
        return switch (k) {
            case 0 -> x;
            case 1 -> y;
            case 2 -> angle;
            case 3 -> u;
            case 4 -> v;
            default -> spin;
        };
    }

    public void setCoordinate(int k, double value) {
        switch (k) {
            case 0 -> x = value;
            case 1 -> y = value;
            case 2 -> angle = value;
            case 3 -> u = value;
            case 4 -> v = value;
            default -> spin = value;
        }
    }

    /** The speed at which turning moves the outline. */
    public double turningSpeed() {
        return isCircle ? 0 : Math.abs(spin) * reach;
    }

    @Override
    public void prescribe(double time) {
        double[] rates = prescribedRates(time);
        for (int freedom = 0; freedom < rates.length; freedom++) {
            if (!isFree(freedom)) {
                setCoordinate(freedoms() + freedom, rates[freedom]);
            }
        }
    }

    @Override
    public void nearest(double offsetX, double offsetY, SurfacePoint out) {
        shape.nearest(cos * offsetX + sin * offsetY, cos * offsetY - sin * offsetX, out);
        turnToWorld(out);
    }

    /** The signed distance to the surface from an offset from the centroid. */
    public double distance(double offsetX, double offsetY) {
        return shape.distance(cos * offsetX + sin * offsetY, cos * offsetY - sin * offsetX);
    }

    /** Turns a point of the shape, and its normal, by the body's angle. */
    @Override
    public List<Contour> contours() {
        return shape.contours();
    }

    @Override
    public void turnToWorld(SurfacePoint point) {
        double px = point.x;
        double nx = point.normalX;
        point.x = cos * px - sin * point.y;
        point.y = sin * px + cos * point.y;
        point.normalX = cos * nx - sin * point.normalY;
        point.normalY = sin * nx + cos * point.normalY;
    }

    /** Makes the outline follow the angle. */
    void turn() {
        if (!isCircle) {
            cos = StrictMath.cos(angle);
            sin = StrictMath.sin(angle);
        }
    }

    @Override
    public boolean answersTo(String name) {
        return model.answersTo(name);
    }

    @Override
    public boolean isFixed() {
        return fixed;
    }

    @Override
    public String name() {
        return model.name();
    }

    @Override
    public double mass() {
        return mass;
    }

    @Override
    public double inertia() {
        return inertia;
    }

    @Override
    public double area() {
        return area;
    }

    @Override
    public Map<String, Object> data() {
        return model.data();
    }
}
