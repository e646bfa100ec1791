package plankton.engine.geometry;

import java.io.Serializable;

/**
 * A vector. In a plane flow, positions, velocities and forces have {@code z = 0}, while torque and vorticity have
 * nothing but {@code z}. The methods are named so that Groovy's operators find them.
 */
public record Vec(double x, double y, double z) implements Serializable {
    public static final Vec ZERO = new Vec(0, 0, 0);

    /** Stores a negative zero as zero, so that equal vectors are {@code equals}. */
    public Vec {
        x += 0.0;
        y += 0.0;
        z += 0.0;
    }

    public Vec(double x, double y) {
        this(x, y, 0);
    }

    public static Vec of(double x, double y) {
        return new Vec(x, y, 0);
    }

    public static Vec of(double x, double y, double z) {
        return new Vec(x, y, z);
    }

    public Vec plus(Vec other) {
        return new Vec(x + other.x, y + other.y, z + other.z);
    }

    public Vec minus(Vec other) {
        return new Vec(x - other.x, y - other.y, z - other.z);
    }

    public Vec multiply(double factor) {
        return new Vec(x * factor, y * factor, z * factor);
    }

    public Vec div(double divisor) {
        return new Vec(x / divisor, y / divisor, z / divisor);
    }

    public Vec negative() {
        return new Vec(-x, -y, -z);
    }

    public double dot(Vec other) {
        return x * other.x + y * other.y + z * other.z;
    }

    public Vec cross(Vec other) {
        return new Vec(y * other.z - z * other.y, z * other.x - x * other.z, x * other.y - y * other.x);
    }

    public double length() {
        return Math.sqrt(dot(this));
    }

    /** This direction with length one. The zero vector has no direction, and stays zero. */
    public Vec unit() {
        double length = length();
        return length == 0 ? ZERO : div(length);
    }

    /** Turned anticlockwise about the z axis, by an angle in radians. */
    public Vec rotated(double angle) {
        double cos = Math.cos(angle);
        double sin = Math.sin(angle);
        return new Vec(cos * x - sin * y, sin * x + cos * y, z);
    }

    public boolean isFinite() {
        return Double.isFinite(x) && Double.isFinite(y) && Double.isFinite(z);
    }

    public double getX() {
        return x;
    }

    public double getY() {
        return y;
    }

    public double getZ() {
        return z;
    }

    public double getLength() {
        return length();
    }

    public Vec getUnit() {
        return unit();
    }

    @Override
    public String toString() {
        return "(" + x + ", " + y + (z == 0 ? "" : ", " + z) + ")";
    }
}
