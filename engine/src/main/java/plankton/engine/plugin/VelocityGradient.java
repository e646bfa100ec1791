package plankton.engine.plugin;

/** The gradient of the velocity (u, v); {@code xy} is du/dy. */
public record VelocityGradient(double xx, double xy, double yx, double yy) {
    /** The Frobenius norm. */
    public double norm() {
        return Math.sqrt(xx * xx + xy * xy + yx * yx + yy * yy);
    }

    public double getNorm() {
        return norm();
    }
}
