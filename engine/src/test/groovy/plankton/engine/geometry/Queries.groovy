package plankton.engine.geometry

import groovy.transform.CompileStatic

/** Loops over shape queries that would be slow, and would box their numbers, in dynamic Groovy. */
@CompileStatic
class Queries {
    static void ask(Shape shape, int times) {
        SurfacePoint point = new SurfacePoint()
        Contour contour = shape.contours()[0]
        for (int i = 0; i < times; i++) {
            double x = 3d * Math.sin((double) i)
            shape.nearest(x, shape.distance(x, 0.4d), point)
            contour.at(x, point)
        }
    }

    /** The contours as closed chains of points, at most {@code step} apart, with every corner among them. */
    static List<List<Vec>> chains(Shape shape, double step) {
        SurfacePoint point = new SurfacePoint()
        shape.contours().collect { Contour contour ->
            int count = (int) Math.ceil(contour.length() / step)
            List<Double> arcs = contour.corners().toList()
            for (int i = 0; i < count; i++) {
                arcs.add(contour.length() * (i + 0.5d) / count)
            }
            arcs.sort().collect { Double arc ->
                contour.at(arc, point)
                Vec.of(point.x, point.y)
            }
        }
    }

    static double leastDistance(List<Vec> points, Vec query) {
        double least = Double.POSITIVE_INFINITY
        for (Vec point : points) {
            least = Math.min(least, (point - query).length())
        }
        least
    }

    /** The area and the polar moment about a centre, counted over the cells of a lattice that lie inside. */
    static List<Double> countedMoments(Shape shape, Vec centre, int across) {
        Bounds box = shape.bounds()
        double cell = box.width() * box.height() / (across * across)
        double area = 0d
        double moment = 0d
        for (int i = 0; i < across * across; i++) {
            double x = box.minX() + box.width() * (i + 0.5d) / (across * across)
            double y = box.minY() + box.height() * (i * 0.6180339887498949d % 1d)
            if (shape.distance(x, y) < 0d) {
                Vec arm = Vec.of(x, y) - centre
                area += cell
                moment += cell * arm.dot(arm)
            }
        }
        [area, moment]
    }
}
