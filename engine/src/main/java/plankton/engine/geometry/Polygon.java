package plankton.engine.geometry;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;

/** A shape with straight sides: one or more parts, each an outer ring followed by the rings of its holes. */
final class Polygon implements Shape {
    private static final int MOST_POINTS_LISTED = 24;

    final List<List<Ring>> parts;
    final List<Ring> rings;
    final SideTree sides;

    private final List<Contour> contours;
    private final double area;
    private final Vec centroid;
    private final double polarMoment;
    private final double reach;

    /** The shape of which this is a moved, turned or scaled copy, so that all copies share one thickness search. */
    private final Polygon original;

    private final double scale;
    private volatile double thickness;

    Polygon(List<List<Ring>> parts) {
        this(parts, null, 1);
    }

    private Polygon(List<List<Ring>> parts, Polygon original, double scale) {
        this.parts = parts;
        this.original = original;
        this.scale = scale;
        rings = new ArrayList<>();
        for (List<Ring> part : parts) {
            rings.addAll(part);
        }
        contours = List.copyOf(rings);
        sides = new SideTree(rings);
        Bounds box = sides.bounds();
        Numbers.requirePositive("The size of a shape", Math.max(box.width(), box.height()));

        // Green's theorem, about the middle of the box so that a distant origin costs no digits.
        Vec middle = Vec.of((box.minX() + box.maxX()) / 2, (box.minY() + box.maxY()) / 2);
        double sum = 0;
        Vec first = Vec.ZERO;
        double second = 0;
        double farthest = 0;
        for (Ring ring : rings) {
            for (int i = 0; i < ring.size(); i++) {
                Vec vertex = Vec.of(ring.x[i], ring.y[i]);
                Vec p = vertex.minus(middle);
                Vec q = Vec.of(ring.x[ring.next(i)], ring.y[ring.next(i)]).minus(middle);
                if (p.equals(q)) {
                    throw new IllegalArgumentException("The shape is so far from the origin, for its size, that its"
                            + " points merge near " + Numbers.point(ring.x[i], ring.y[i], 6) + ". Check the units.");
                }
                double cross = p.cross(q).z();
                sum += cross;
                first = first.plus(p.plus(q).multiply(cross));
                second += cross * (p.dot(p) + p.dot(q) + q.dot(q));
                farthest = Math.max(farthest, vertex.length());
            }
        }
        area = sum / 2;
        Vec offset = first.div(3 * sum);
        centroid = middle.plus(offset);
        polarMoment = second / 12 - area * offset.dot(offset);
        reach = farthest;
    }

    @Override
    public Shape moved(double x, double y) {
        return mapped(Similarity.shift(x, y));
    }

    @Override
    public Shape rotated(double angle) {
        return mapped(Similarity.turn(angle));
    }

    @Override
    public Shape scaled(double factor) {
        return mapped(Similarity.enlargement(factor));
    }

    Polygon mapped(Similarity map) {
        List<List<Ring>> newParts = new ArrayList<>();
        for (List<Ring> part : parts) {
            List<Ring> newPart = new ArrayList<>();
            for (Ring ring : part) {
                newPart.add(ring.mapped(map));
            }
            newParts.add(newPart);
        }
        return new Polygon(newParts, original == null ? this : original, scale * map.scale());
    }

    @Override
    public double area() {
        return area;
    }

    @Override
    public Vec centroid() {
        return centroid;
    }

    @Override
    public double polarMoment() {
        return polarMoment;
    }

    @Override
    public Bounds bounds() {
        return sides.bounds();
    }

    @Override
    public double reach() {
        return reach;
    }

    @Override
    public double thickness() {
        if (thickness == 0) {
            thickness = original == null ? InscribedCircle.thickness(parts) : scale * original.thickness();
        }
        return thickness;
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
        return other instanceof Polygon && toString().equals(other.toString());
    }

    @Override
    public int hashCode() {
        return toString().hashCode();
    }

    /** Lists the points of a simple outline, and gives a 64-bit digest of any other. */
    @Override
    public String toString() {
        Ring outer = rings.get(0);
        if (rings.size() == 1 && outer.size() <= MOST_POINTS_LISTED) {
            StringJoiner points = new StringJoiner(", ", "polygon(", ")");
            for (int i = 0; i < outer.size(); i++) {
                points.add(Numbers.point(outer.x[i], outer.y[i], 15));
            }
            return points.toString();
        }
        long digest = 0;
        int count = 0;
        for (Ring ring : rings) {
            count += ring.size();
            digest = mix(digest, ring.size());
            for (int i = 0; i < ring.size(); i++) {
                digest = mix(mix(digest, ring.x[i]), ring.y[i]);
            }
        }
        return "polygon(" + count + " points, area " + Numbers.text(area, 6) + ", digest " + Long.toHexString(digest)
                + ")";
    }

    private static long mix(long digest, double value) {
        return Long.rotateLeft((digest ^ Double.doubleToLongBits(value + 0.0)) * 0x9E3779B97F4A7C15L, 29);
    }
}
