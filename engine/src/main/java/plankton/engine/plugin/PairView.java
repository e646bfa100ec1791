package plankton.engine.plugin;

import plankton.engine.geometry.Vec;

/** Two surfaces at their closest points. */
public interface PairView {
    /** The body on which the force of the law acts. */
    BodyView first();

    /** The other body, at the periodic image that meets the first. A wall shows as a body named by its side, of infinite mass and area. */
    BodyView second();

    /** The simulated time. */
    double time();

    /** The distance between the surfaces; negative when they overlap. */
    double gap();

    /** The unit vector from the second surface to the first. */
    Vec normal();

    /** The closest point of the first surface. */
    Vec pointOnFirst();

    /** The closest point of the second surface. */
    Vec pointOnSecond();

    /** The velocity of the first closest point less that of the second. */
    Vec relativeVelocity();

    /** At the closest point: positive where convex, zero where flat. */
    double firstCurvature();

    /** At the closest point: positive where convex, zero where flat. */
    double secondCurvature();

    /** The particle spacing near the gap. */
    double spacing();

    /** The typical speed of the case. */
    double speedScale();

    /** The fluid in the gap. */
    FluidView fluid();

    default BodyView getFirst() {
        return first();
    }

    default BodyView getSecond() {
        return second();
    }

    default double getTime() {
        return time();
    }

    default double getGap() {
        return gap();
    }

    default Vec getNormal() {
        return normal();
    }

    default Vec getPointOnFirst() {
        return pointOnFirst();
    }

    default Vec getPointOnSecond() {
        return pointOnSecond();
    }

    default Vec getRelativeVelocity() {
        return relativeVelocity();
    }

    default double getFirstCurvature() {
        return firstCurvature();
    }

    default double getSecondCurvature() {
        return secondCurvature();
    }

    default double getSpacing() {
        return spacing();
    }

    default double getSpeedScale() {
        return speedScale();
    }

    default FluidView getFluid() {
        return fluid();
    }
}
