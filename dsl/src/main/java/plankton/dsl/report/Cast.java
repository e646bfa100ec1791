package plankton.dsl.report;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.List;
import plankton.engine.geometry.Vec;
import plankton.engine.internal.io.BodyOutline;

/** The bodies for the player: each shape once, in its own frame, and in every frame only where each body is. */
final class Cast {
    private static final int FEWEST_POINTS = 8;

    private Cast() {}

    /** The members of a group follow each other, and share a shape. */
    static JsonObject pack(List<BodyOutline> bodies, double tolerance, int mostPoints, List<String> omissions) {
        List<List<double[]>> shapes = new ArrayList<>();
        JsonArray names = new JsonArray();
        JsonArray shapeOf = new JsonArray();
        for (BodyOutline body : bodies) {
            Vec back = Vec.of(-body.x(), -body.y()).rotated(-body.angle());
            List<double[]> rings = body.placed("", back, -body.angle()).rings();
            if (shapes.isEmpty() || !isSame(shapes.get(shapes.size() - 1), rings)) {
                shapes.add(rings);
            }
            names.add(body.name());
            shapeOf.add(shapes.size() - 1);
        }
        long points = 0;
        for (List<double[]> shape : shapes) {
            for (int k = 0; k < shape.size(); k++) {
                shape.set(k, Arcs.restored(shape.get(k), tolerance));
                points += shape.get(k).length / 2;
            }
        }
        if (points > mostPoints) {
            omissions.add("the outlines of bodies are coarsened");
        }
        JsonArray packedShapes = new JsonArray();
        for (List<double[]> shape : shapes) {
            JsonArray rings = new JsonArray();
            for (double[] ring : shape) {
                rings.add(Packed.within(coarsened(ring, (double) mostPoints / points), tolerance));
            }
            packedShapes.add(rings);
        }
        JsonObject cast = new JsonObject();
        cast.add("names", names);
        cast.add("shapeOf", shapeOf);
        cast.add("shapes", packedShapes);
        return cast;
    }

    /** The x, y and angle of each body in turn. */
    static JsonElement poses(List<BodyOutline> bodies) {
        double[] poses = new double[3 * bodies.size()];
        for (int i = 0; i < bodies.size(); i++) {
            poses[3 * i] = bodies.get(i).x();
            poses[3 * i + 1] = bodies.get(i).y();
            poses[3 * i + 2] = bodies.get(i).angle();
        }
        return Packed.exact(poses);
    }

    private static double[] coarsened(double[] ring, double share) {
        int[] kept = Budget.spread(ring.length / 2, (int) Math.max(FEWEST_POINTS, share * ring.length / 2));
        double[] points = new double[2 * kept.length];
        for (int i = 0; i < kept.length; i++) {
            System.arraycopy(ring, 2 * kept[i], points, 2 * i, 2);
        }
        return points;
    }

    private static boolean isSame(List<double[]> one, List<double[]> other) {
        for (int k = 0; k < one.size(); k++) {
            if (one.size() != other.size() || one.get(k).length != other.get(k).length) {
                return false;
            }
            double tolerance = 1e-7 * Field.extent(one.get(k)).span();
            for (int i = 0; i < one.get(k).length; i++) {
                if (Math.abs(one.get(k)[i] - other.get(k)[i]) > tolerance) {
                    return false;
                }
            }
        }
        return true;
    }
}
