package plankton.engine.geometry;

/** A map that keeps angles: scale and turn about the origin, then shift. */
record Similarity(double scale, double cos, double sin, double shiftX, double shiftY) {
    static Similarity shift(double x, double y) {
        Numbers.requireFinite("The x by which a shape is moved", x);
        Numbers.requireFinite("The y by which a shape is moved", y);
        return new Similarity(1, 1, 0, x, y);
    }

    static Similarity turn(double angle) {
        Numbers.requireFinite("The angle by which a shape is rotated", angle);
        return new Similarity(1, StrictMath.cos(angle), StrictMath.sin(angle), 0, 0);
    }

    static Similarity enlargement(double factor) {
        Numbers.requirePositive("The factor by which a shape is scaled", factor);
        return new Similarity(factor, 1, 0, 0, 0);
    }

    double angle() {
        return StrictMath.atan2(sin, cos);
    }

    double mapX(double x, double y) {
        return scale * (cos * x - sin * y) + shiftX;
    }

    double mapY(double x, double y) {
        return scale * (sin * x + cos * y) + shiftY;
    }

    Vec map(Vec point) {
        return Vec.of(mapX(point.x(), point.y()), mapY(point.x(), point.y()));
    }
}
