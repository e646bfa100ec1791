package plankton.engine.plugin;

import java.util.ArrayList;
import java.util.List;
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

    /**
     * The film round these closest points: sections, in order, of the stretch over which the gap is narrower than a
     * width. A film with several near contacts, such as the two corners of a block, shows only at the narrowest; at the
     * others the list is empty. So a law that integrates over it counts it once.
     *
     * <p>A run's views follow the real outlines. This default takes the gap for a parabola.
     */
    default List<GapSection> film(double width) {
        double size = Math.sqrt(Math.min(first().area(), second().area()) / Math.PI);
        double curvature = Math.max(firstCurvature() + secondCurvature(), width / (size * size));
        double half = Math.sqrt(2 * Math.max(0, width - gap()) / curvature);
        Vec middle = pointOnFirst().plus(pointOnSecond()).div(2);
        List<GapSection> sections = new ArrayList<>();
        int count = 100;
        for (int k = -count; k < count && half > 0; k++) {
            // The sections crowd together where the gap is narrowest.
            double share = (k + 0.5) / count;
            double offset = half * share * Math.abs(share);
            Vec point = middle.plus(Vec.of(-normal().y(), normal().x()).multiply(offset));
            double length = 2 * half * Math.abs(share) / count;
            sections.add(new GapSection(point, normal(), gap() + curvature * offset * offset / 2, length));
        }
        return sections;
    }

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
