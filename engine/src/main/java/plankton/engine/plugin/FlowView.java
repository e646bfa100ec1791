package plankton.engine.plugin;

import java.util.List;
import plankton.engine.geometry.Vec;

/** The flow and the bodies at one instant. An unknown name throws an {@link IllegalArgumentException} that lists the
 * known ones. */
public interface FlowView {
    /** The simulated time. */
    double time();

    /** Every body, in the order of the case. */
    List<BodyView> bodies();

    /** The integral of the velocity over the fluid, divided by the area of the whole box. */
    Vec superficialVelocity();

    /** The body of that name. */
    BodyView body(String name);

    /** The members of a group. */
    List<BodyView> bodies(String group);

    /** The wall on the side left, right, bottom or top. */
    WallView wall(String side);

    /** The velocity of the fluid or, inside a body, of the body. */
    Vec velocityAt(double x, double y);

    /** The pressure; NaN inside a body. */
    double pressureAt(double x, double y);

    default Vec velocityAt(Vec point) {
        return velocityAt(point.x(), point.y());
    }

    default double pressureAt(Vec point) {
        return pressureAt(point.x(), point.y());
    }

    default double getTime() {
        return time();
    }

    default List<BodyView> getBodies() {
        return bodies();
    }

    default Vec getSuperficialVelocity() {
        return superficialVelocity();
    }
}
