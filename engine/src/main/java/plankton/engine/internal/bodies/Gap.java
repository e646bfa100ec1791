package plankton.engine.internal.bodies;

import java.util.ArrayList;
import java.util.List;
import plankton.engine.geometry.Vec;
import plankton.engine.internal.near.Approach;
import plankton.engine.internal.near.ClosestPoints;
import plankton.engine.internal.near.Figure;
import plankton.engine.internal.near.MidLine;
import plankton.engine.internal.near.Obstacle;
import plankton.engine.plugin.BodyView;
import plankton.engine.plugin.FluidView;
import plankton.engine.plugin.GapSection;
import plankton.engine.plugin.PairView;

/**
 * Two solids at their closest points. The points and the normal are found once a step; the width follows the
 * poses from there, to first order.
 */
public final class Gap implements PairView {
    public final RigidBody first;
    public final Solid second;
    /** From the second surface to the first. */
    public final double normalX;

    public final double normalY;
    /** The particle spacing nearby. */
    public double spacing;
    /** The width that the laws keep here under any load; zero for most. */
    public double leastWidth;

    /** Its place among those at which the same two solids nearly touch: 0 for the narrowest. */
    private final int rank;

    final double firstArmX;
    final double firstArmY;
    final double secondArmX;
    final double secondArmY;
    double width;
    double normalSpeed;
    double tangentialSpeed;
    double time;
    double speedScale;

    private final FluidView fluid;
    private final Approach place;
    private final Film films;
    private final Vec apart;
    private final Vec foundApart;
    private final double foundFirstAngle;
    private final double foundSecondAngle;

    /** The place is measured from the centroid of the second solid, at the present poses. */
    private Gap(RigidBody first, Solid second, Vec apart, Approach place, Film films, int rank, FluidView fluid) {
        this.first = first;
        this.second = second;
        this.place = place;
        this.films = films;
        this.rank = rank;
        this.apart = apart;
        foundApart = first.position().minus(second.position());
        foundFirstAngle = outlineAngle(first);
        foundSecondAngle = outlineAngle(second);
        this.fluid = fluid;
        normalX = place.normal().x();
        normalY = place.normal().y();
        firstArmX = place.onFirst().x() - apart.x();
        firstArmY = place.onFirst().y() - apart.y();
        secondArmX = place.onSecond().x();
        secondArmY = place.onSecond().y();
        follow();
    }

    /**
     * The narrowest gap between two solids at their present poses, and then the others that are narrower than a range.
     *
     * @param apart from the centroid of the second, or of one of its images, to that of the first
     */
    static List<Gap> between(RigidBody first, Solid second, Vec apart, double range, FluidView fluid) {
        Figure figure = Figure.of(first.shape, apart, first.angle);
        Obstacle other = second instanceof BoxSide side
                ? new Obstacle.HalfPlane(Vec.ZERO, new Vec(side.normalX, side.normalY))
                : Figure.of(((RigidBody) second).shape, Vec.ZERO, second.angle);
        List<Gap> gaps = new ArrayList<>();
        List<Approach> places = ClosestPoints.within(figure, other, range);
        Film films = new Film(figure, other, places);
        for (Approach place : places) {
            gaps.add(new Gap(first, second, apart, place, films, gaps.size(), fluid));
        }
        return gaps;
    }

    static Gap narrowest(RigidBody first, Solid second, Vec apart, FluidView fluid) {
        return between(first, second, apart, Double.NEGATIVE_INFINITY, fluid).get(0);
    }

    /** Updates the width and the relative velocity from the poses and velocities of the solids. */
    public void follow() {
        width = place.width() + widening(place.middle(), place.normal());
        double u = first.u - first.spin * firstArmY - second.u + second.spin * secondArmY;
        double v = first.v + first.spin * firstArmX - second.v - second.spin * secondArmX;
        normalSpeed = u * normalX + v * normalY;
        tangentialSpeed = v * normalX - u * normalY;
    }

    /** The loads on the freedoms of both solids, from {@linkplain GapLaw#apply those in the gap}. */
    double[] spread(double[] inGap) {
        double x = inGap[0] * normalX - inGap[1] * normalY;
        double y = inGap[0] * normalY + inGap[1] * normalX;
        return new double[] {
            x, y, firstArmX * y - firstArmY * x + inGap[2], -x, -y, secondArmY * x - secondArmX * y + inGap[3]
        };
    }

    /** How far the solids have parted along a normal since the gap was found, at an offset from the second centroid. */
    private double widening(Vec point, Vec normal) {
        return (first.x - second.x - foundApart.x()) * normal.x()
                + (first.y - second.y - foundApart.y()) * normal.y()
                + (outlineAngle(first) - foundFirstAngle)
                        * point.minus(apart).cross(normal).z()
                - (outlineAngle(second) - foundSecondAngle)
                        * point.cross(normal).z();
    }

    /** A circle may have spun far since it was placed, which changes nothing. */
    private static double outlineAngle(Solid solid) {
        return solid instanceof RigidBody body && !body.isCircle ? body.angle : 0;
    }

    /** False for the further places at which the same two solids nearly touch. */
    public boolean isNarrowest() {
        return rank == 0;
    }

    public double middleX() {
        return first.x + firstArmX - width / 2 * normalX;
    }

    public double middleY() {
        return first.y + firstArmY - width / 2 * normalY;
    }

    /** How far the gap may yet close. */
    public double room() {
        return width - leastWidth;
    }

    /** A room this small counts as none. */
    public double leastRoom() {
        return 1e-4 * (leastWidth > 0 ? leastWidth : spacing);
    }

    /** The rate at which the gap widens. */
    public double normalSpeed() {
        return normalSpeed;
    }

    /** The equivalent radius of the smaller body. */
    public double size() {
        return second instanceof RigidBody body ? Math.min(first.radius, body.radius) : first.radius;
    }

    /** Whether the second solid is a side that the fluid passes through. */
    public boolean isOpen() {
        return second instanceof BoxSide side && !side.isWall();
    }

    @Override
    public BodyView first() {
        return first;
    }

    @Override
    public BodyView second() {
        return PeriodicImage.near(pointOnSecond().minus(new Vec(secondArmX, secondArmY)), second, first);
    }

    @Override
    public double time() {
        return time;
    }

    @Override
    public double gap() {
        return width;
    }

    @Override
    public Vec normal() {
        return new Vec(normalX, normalY);
    }

    @Override
    public Vec pointOnFirst() {
        return new Vec(first.x + firstArmX, first.y + firstArmY);
    }

    @Override
    public Vec pointOnSecond() {
        return new Vec(first.x + firstArmX - width * normalX, first.y + firstArmY - width * normalY);
    }

    @Override
    public Vec relativeVelocity() {
        return new Vec(
                normalSpeed * normalX - tangentialSpeed * normalY, normalSpeed * normalY + tangentialSpeed * normalX);
    }

    @Override
    public double firstCurvature() {
        return place.firstCurvature();
    }

    @Override
    public double secondCurvature() {
        return place.secondCurvature();
    }

    @Override
    public List<GapSection> film(double widest) {
        List<MidLine.Station> stations = films.round(rank, widest);
        List<GapSection> sections = new ArrayList<>(stations.size());
        Vec origin = first.position().minus(apart);
        // Zero, unless a law is being tried at another width.
        double tried = width - place.width() - widening(place.middle(), place.normal());
        for (MidLine.Station at : stations) {
            double now = at.width() + tried + widening(at.middle(), at.normal());
            sections.add(new GapSection(origin.plus(at.middle()), at.normal(), now, at.length()));
        }
        return sections;
    }

    @Override
    public double spacing() {
        return spacing;
    }

    @Override
    public double speedScale() {
        return speedScale;
    }

    @Override
    public FluidView fluid() {
        return fluid;
    }
}
