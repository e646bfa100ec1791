package plankton.engine.geometry;

/** A whole line or ellipse, of which a side of a shape is a stretch. */
sealed interface Curve permits Ellipse, Curve.Line {
    /** Fills in the nearest point, its normal, and the distance along that. */
    void nearest(double x, double y, SurfacePoint out);

    Curve mapped(Similarity map);

    /** A line through a point, with a normal of length one. */
    record Line(Vec point, Vec normal) implements Curve {
        static Line along(Ring ring, int side) {
            int end = ring.next(side);
            Vec normal = Vec.of(ring.y[end] - ring.y[side], ring.x[side] - ring.x[end]);
            return new Line(Vec.of(ring.x[side], ring.y[side]), normal.unit());
        }

        @Override
        public void nearest(double x, double y, SurfacePoint out) {
            out.distance = Vec.of(x, y).minus(point).dot(normal);
            out.normalX = normal.x();
            out.normalY = normal.y();
            out.x = x - out.distance * normal.x();
            out.y = y - out.distance * normal.y();
        }

        @Override
        public Line mapped(Similarity map) {
            return new Line(map.map(point), normal.rotated(map.angle()));
        }
    }
}
