package plankton.engine.internal.bodies;

import java.util.Arrays;
import plankton.engine.geometry.SurfacePoint;

/** A reusable list of the solids near a point, each with its nearest surface point as an offset from its centroid. */
public final class NearbySolids {
    public int count;
    private Solid[] solids = new Solid[0];
    private SurfacePoint[] points = new SurfacePoint[0];

    public Solid solid(int k) {
        return solids[k];
    }

    public SurfacePoint point(int k) {
        return points[k];
    }

    /** The entry with the least signed distance, or -1. */
    public int nearest() {
        int best = -1;
        for (int k = 0; k < count; k++) {
            if (best < 0 || points[k].distance < points[best].distance) {
                best = k;
            }
        }
        return best;
    }

    /** Adds the solid if its surface is within range of the offset from its centroid. */
    void offer(Solid solid, double offsetX, double offsetY, double range) {
        if (count == points.length) {
            solids = Arrays.copyOf(solids, count + 1);
            points = Arrays.copyOf(points, count + 1);
            points[count] = new SurfacePoint();
        }
        solid.nearest(offsetX, offsetY, points[count]);
        if (points[count].distance < range) {
            solids[count++] = solid;
        }
    }
}
