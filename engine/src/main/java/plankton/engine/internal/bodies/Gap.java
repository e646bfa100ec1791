package plankton.engine.internal.bodies;

import plankton.engine.geometry.Vec;
import plankton.engine.plugin.BodyView;
import plankton.engine.plugin.FluidView;
import plankton.engine.plugin.PairView;

/**
 * Two solids at their closest points. The points and the normal are found once a step; the width follows the
 * poses from there, to first order.
 */
public final class Gap implements PairView {
    public RigidBody first;
    public Solid second;
    /** From the second surface to the first. */
    public double normalX;

    public double normalY;
    /** The particle spacing nearby. */
    public double spacing;

    /** False for the further places at which the same two solids nearly touch. */
    boolean isNarrowest;

    double firstArmX;
    double firstArmY;
    double secondArmX;
    double secondArmY;
    double firstCurvature;
    double secondCurvature;
    double width;
    double normalSpeed;
    double tangentialSpeed;
    double time;
    double speedScale;

    private final FluidView fluid;
    private double widthAtZeroTravel;

    Gap(FluidView fluid) {
        this.fluid = fluid;
    }

    /** Takes the present poses as those at which the width holds. */
    void anchor() {
        widthAtZeroTravel = width - travel();
        follow();
    }

    /** Updates the width and the relative velocity from the poses and velocities of the solids. */
    public void follow() {
        width = widthAtZeroTravel + travel();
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

    private double travel() {
        return (first.x - second.x) * normalX
                + (first.y - second.y) * normalY
                + first.angle * (firstArmX * normalY - firstArmY * normalX)
                - second.angle * (secondArmX * normalY - secondArmY * normalX);
    }

    public double middleX() {
        return first.x + firstArmX - width / 2 * normalX;
    }

    public double middleY() {
        return first.y + firstArmY - width / 2 * normalY;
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
        return firstCurvature;
    }

    @Override
    public double secondCurvature() {
        return secondCurvature;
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
