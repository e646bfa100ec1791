package plankton.engine.internal.bodies;

import java.util.List;
import plankton.engine.internal.near.Bins;
import plankton.engine.internal.particles.Box;

/** For each cell of a coarse grid, the images of the bodies that may come within a margin of it. */
public final class BodyBins extends Bins {
    private final List<RigidBody> bodies;
    private final double margin;

    public BodyBins(Box box, List<RigidBody> bodies, double margin) {
        super(box.tiling(), bodies.size(), margin);
        this.bodies = bodies;
        this.margin = margin;
    }

    /** Sorts the bodies in at their present positions. */
    public void refresh() {
        clear();
        bodies.forEach(body -> add(body.id, body.position(), body.reach + margin));
    }

    public RigidBody body(int entry) {
        return bodies.get(disk(entry));
    }
}
