package plankton.engine.internal.particles;

import plankton.engine.geometry.Vec;
import plankton.engine.internal.near.Tiling;
import plankton.engine.model.Domain;

/** The rectangle that holds the flow, with the arithmetic of its periodic sides. */
public record Box(double minX, double minY, double width, double height, boolean periodicX, boolean periodicY) {
    public static Box of(Domain domain) {
        return new Box(
                domain.origin().x(),
                domain.origin().y(),
                domain.size().x(),
                domain.size().y(),
                domain.periodicX(),
                domain.periodicY());
    }

    public Tiling tiling() {
        return new Tiling(new Vec(minX, minY), new Vec(width, height), periodicX, periodicY);
    }

    public double maxX() {
        return minX + width;
    }

    public double maxY() {
        return minY + height;
    }

    public double area() {
        return width * height;
    }

    public double wrapX(double x) {
        return periodicX && (x < minX || x >= maxX()) ? x - width * Math.floor((x - minX) / width) : x;
    }

    public double wrapY(double y) {
        return periodicY && (y < minY || y >= maxY()) ? y - height * Math.floor((y - minY) / height) : y;
    }

    /** The shortest of a separation and its periodic images. */
    public double nearestX(double dx) {
        return periodicX && Math.abs(dx) > width / 2 ? dx - width * Math.rint(dx / width) : dx;
    }

    public double nearestY(double dy) {
        return periodicY && Math.abs(dy) > height / 2 ? dy - height * Math.rint(dy / height) : dy;
    }

    public int dimension() {
        return 2;
    }

    public double length(int axis) {
        return axis == 0 ? width : height;
    }

    public double min(int axis) {
        return axis == 0 ? minX : minY;
    }

    public double shortest() {
        return Math.min(width, height);
    }

    public double longest() {
        return Math.max(width, height);
    }

    public boolean isPeriodic(int axis) {
        return axis == 0 ? periodicX : periodicY;
    }

    public double wrap(int axis, double coordinate) {
        return axis == 0 ? wrapX(coordinate) : wrapY(coordinate);
    }

    public double nearest(int axis, double separation) {
        return axis == 0 ? nearestX(separation) : nearestY(separation);
    }
}
