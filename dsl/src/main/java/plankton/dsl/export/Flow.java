package plankton.dsl.export;

/** The fields at one place. In a solid, the velocity is that of the body and the rest is NaN. */
record Flow(double u, double v, double pressure, double vorticity, double spacing, boolean isSolid) {
    static Flow ofSolid(double u, double v) {
        return new Flow(u, v, Double.NaN, Double.NaN, Double.NaN, true);
    }

    double speed() {
        return Math.sqrt(u * u + v * v);
    }
}
