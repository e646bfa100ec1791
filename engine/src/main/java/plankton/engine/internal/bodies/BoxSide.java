package plankton.engine.internal.bodies;

import java.util.List;
import plankton.engine.geometry.Contour;
import plankton.engine.geometry.SurfacePoint;
import plankton.engine.geometry.Vec;
import plankton.engine.internal.particles.Box;
import plankton.engine.internal.text.Words;
import plankton.engine.model.Boundary;
import plankton.engine.model.Profile;
import plankton.engine.model.Side;
import plankton.engine.plugin.WallView;

/** A side of the box that is not periodic: a wall, an inflow or an outflow. Its position is its midpoint. */
public final class BoxSide extends Solid implements WallView {
    public final Side side;
    public final Boundary boundary;
    /** The unit normal, into the fluid. */
    public final double normalX;

    public final double normalY;
    public final double length;

    /** Null on a free side. */
    private final Profile imposed;

    BoxSide(int id, Box box, Side side, Boundary boundary) {
        super(id, box);
        this.side = side;
        this.boundary = boundary;
        imposed = boundary.imposed().orElse(null);
        normalX = side == Side.LEFT ? 1 : side == Side.RIGHT ? -1 : 0;
        normalY = side == Side.BOTTOM ? 1 : side == Side.TOP ? -1 : 0;
        length = normalX == 0 ? box.width() : box.height();
        x = box.minX() + box.width() * (1 - normalX) / 2;
        y = box.minY() + box.height() * (1 - normalY) / 2;
    }

    public boolean isWall() {
        return boundary.isWall();
    }

    public boolean isFreeOutflow() {
        return boundary.isFree();
    }

    public boolean isPrescribedOutflow() {
        return boundary.inwardSense() < 0 && imposed != null;
    }

    /** Whether what {@link #slideAt} gives may change with time. */
    public boolean varies() {
        return imposed != null && !imposed.isSteady();
    }

    @Override
    public boolean slides() {
        return boundary.drives();
    }

    @Override
    public Vec slideAt(Vec arm, double time) {
        return profileAt(x + arm.x(), y + arm.y(), time);
    }

    /** The velocity that the side imposes at its point nearest to (px, py). */
    public Vec profileAt(double px, double py, double time) {
        Vec point = normalX == 0 ? new Vec(px, y) : new Vec(x, py);
        double across = Math.max(0, Math.min(1, 0.5 + (normalX == 0 ? px - x : py - y) / length));
        Vec direction = new Vec(normalX, normalY).multiply(boundary.inwardSense());
        return PluginFailure.vector(
                name(),
                () -> (isWall() ? "velocity of wall '" : "profile on '") + name() + "'",
                () -> isWall() ? "t = " + Words.number(time) : PluginFailure.given(point, time),
                () -> imposed.at(point, across, direction, time));
    }

    @Override
    public List<Contour> contours() {
        return List.of(new SideContour(this));
    }

    /** From the side to a point; negative outside the box. */
    public double distance(double px, double py) {
        return (px - x) * normalX + (py - y) * normalY;
    }

    @Override
    public void nearest(double offsetX, double offsetY, SurfacePoint out) {
        out.distance = offsetX * normalX + offsetY * normalY;
        out.x = offsetX - out.distance * normalX;
        out.y = offsetY - out.distance * normalY;
        out.normalX = normalX;
        out.normalY = normalY;
        out.curvature = 0;
    }

    @Override
    public void prescribe(double time) {
        if (isWall()) {
            Vec given = slideAt(Vec.ZERO, time);
            u = given.x();
            v = given.y();
        }
    }

    @Override
    public boolean answersTo(String name) {
        return name().equals(name);
    }

    @Override
    public boolean isFixed() {
        return true;
    }

    @Override
    public String name() {
        return side.label();
    }

    @Override
    public String getName() {
        return name();
    }

    @Override
    public Vec getFluidForce() {
        return fluidForce();
    }

    @Override
    public Vec getTotalForce() {
        return totalForce();
    }

    @Override
    public double mass() {
        return Double.POSITIVE_INFINITY;
    }

    @Override
    public double inertia() {
        return Double.POSITIVE_INFINITY;
    }

    @Override
    public double area() {
        return Double.POSITIVE_INFINITY;
    }

    /** A side as an open curve, measured from its midpoint. */
    private record SideContour(BoxSide side) implements Contour {
        @Override
        public double length() {
            return side.length;
        }

        @Override
        public void at(double arcLength, SurfacePoint out) {
            double along = arcLength - side.length / 2;
            side.nearest(-side.normalY * along, side.normalX * along, out);
        }

        @Override
        public double[] corners() {
            return new double[0];
        }
    }
}
