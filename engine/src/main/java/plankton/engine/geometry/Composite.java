package plankton.engine.geometry;

import java.util.ArrayList;
import java.util.List;

/**
 * A union or a difference that has arcs. Its surface is exact. Its area, moments, thickness and text are those of its
 * chords: checkpoints know a body by that text, with that centroid moved to the origin.
 */
final class Composite implements Shape {
    final Divided divided;

    private final List<Ring> rings = new ArrayList<>();
    private final List<Contour> contours;
    private final SideTree sides;
    private volatile double reach;

    Composite(Divided divided) {
        this.divided = divided;
        for (Ring ring : divided.chords().rings) {
            Curve[] curves = divided.curves().get(ring);
            rings.add(curves == null ? ring : ArcTracer.trace(ring, curves));
        }
        contours = List.copyOf(rings);
        sides = new SideTree(rings);
    }

    @Override
    public Shape moved(double x, double y) {
        return new Composite(divided.mapped(Similarity.shift(x, y)));
    }

    @Override
    public Shape rotated(double angle) {
        return new Composite(divided.mapped(Similarity.turn(angle)));
    }

    @Override
    public Shape scaled(double factor) {
        return new Composite(divided.mapped(Similarity.enlargement(factor)));
    }

    @Override
    public double area() {
        return divided.chords().area();
    }

    @Override
    public Vec centroid() {
        return divided.chords().centroid();
    }

    @Override
    public double polarMoment() {
        return divided.chords().polarMoment();
    }

    @Override
    public Bounds bounds() {
        return sides.bounds();
    }

    @Override
    public double reach() {
        if (reach == 0) {
            reach = rings.stream().mapToDouble(Ring::reach).max().orElseThrow();
        }
        return reach;
    }

    @Override
    public double thickness() {
        return divided.chords().thickness();
    }

    @Override
    public boolean isCircle() {
        return false;
    }

    @Override
    public double distance(double x, double y) {
        return sides.project(x, y, null);
    }

    @Override
    public void nearest(double x, double y, SurfacePoint out) {
        out.distance = sides.project(x, y, out);
    }

    @Override
    public List<Contour> contours() {
        return contours;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Composite && toString().equals(other.toString());
    }

    @Override
    public int hashCode() {
        return toString().hashCode();
    }

    @Override
    public String toString() {
        return divided.chords().toString();
    }
}
