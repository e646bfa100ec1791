package plankton.engine.geometry;

/** The smallest box along the axes that holds a shape. */
public record Bounds(double minX, double minY, double maxX, double maxY) {
    public double width() {
        return maxX - minX;
    }

    public double height() {
        return maxY - minY;
    }

    public double getWidth() {
        return width();
    }

    public double getHeight() {
        return height();
    }
}
