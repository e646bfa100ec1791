package plankton.engine.internal.adapt;

import plankton.engine.internal.bodies.NearbySolids;
import plankton.engine.internal.bodies.RigidBody;
import plankton.engine.internal.bodies.Solids;
import plankton.engine.internal.particles.Box;
import plankton.engine.internal.particles.Particles;

/** The uniform lattice of a case. Its centres in the fluid fix the number of particles, and are their first places. */
final class Lattice {
    /** Cells that a surface cuts are divided down to this share of the spacing, to measure the area of the fluid. */
    private static final double SMALLEST_PATCH = 0.1;

    private final Solids solids;
    private final NearbySolids nearby = new NearbySolids();
    private final int columns;
    private final int rows;
    private final double cellWidth;
    private final double cellHeight;
    private final double smallestPatch;
    private double fluidArea = Double.NaN;

    /** Takes one rectangle of the box. */
    interface PatchVisitor {
        /** Returns whether to go on into the four quarters of this patch. */
        boolean divides(double x, double y, double width, double height);
    }

    /** @param detail the spacing at which the surfaces are resolved */
    Lattice(Solids solids, double spacing, double detail) {
        this.solids = solids;
        Box box = solids.box;
        columns = (int) Math.max(1, Math.round(box.width() / spacing));
        rows = (int) Math.max(1, Math.round(box.height() / spacing));
        cellWidth = box.width() / columns;
        cellHeight = box.height() / rows;
        smallestPatch = SMALLEST_PATCH * cellWidth * (detail / spacing);
    }

    /** A particle at each centre that is in the fluid, as yet without a size. */
    Particles seed() {
        double[] x = new double[columns * rows];
        double[] y = new double[x.length];
        int[] count = {0};
        visit((px, py, width, height) -> {
            if (solids.clearance(px, py, width, nearby) > 0) {
                x[count[0]] = px;
                y[count[0]++] = py;
            }
            return false;
        });
        Particles particles = new Particles(count[0]);
        System.arraycopy(x, 0, particles.x, 0, count[0]);
        System.arraycopy(y, 0, particles.y, 0, count[0]);
        return particles;
    }

    /** The area of the box less that of the bodies, which may overlap if they are fixed. */
    double fluidArea() {
        fluidArea = Double.isNaN(fluidArea) ? measure() : fluidArea;
        return fluidArea;
    }

    private double measure() {
        if (solids.bodies.stream().noneMatch(RigidBody::isFixed)) {
            return solids.box.area()
                    - solids.bodies.stream().mapToDouble(RigidBody::area).sum();
        }
        double[] area = {0};
        visit((x, y, width, height) -> {
            double share = fluidShare(x, y, width, height);
            if (Double.isNaN(share) && width > smallestPatch) {
                return true;
            }
            area[0] += width * height * (Double.isNaN(share) ? cutShare(x, y, width) : share);
            return false;
        });
        return area[0];
    }

    /** 1 for a patch of fluid, 0 for one of solid, and NaN if a body's surface may cut it. */
    double fluidShare(double x, double y, double width, double height) {
        double reach = 0.71 * Math.max(width, height);
        double distance = distanceToBodies(x, y, reach);
        return distance >= reach ? 1 : distance <= -reach ? 0 : Double.NaN;
    }

    /** The fluid's share of a small patch that a nearly straight surface cuts. */
    double cutShare(double x, double y, double width) {
        return Math.max(0, Math.min(1, 0.5 + distanceToBodies(x, y, width) / width));
    }

    void visit(PatchVisitor visitor) {
        for (int row = 0; row < rows; row++) {
            for (int column = 0; column < columns; column++) {
                double x = solids.box.minX() + (column + 0.5) * cellWidth;
                visit(visitor, x, solids.box.minY() + (row + 0.5) * cellHeight, cellWidth, cellHeight);
            }
        }
    }

    private static void visit(PatchVisitor visitor, double x, double y, double width, double height) {
        if (visitor.divides(x, y, width, height)) {
            for (int quarter = 0; quarter < 4; quarter++) {
                visit(
                        visitor,
                        x + (quarter % 2 - 0.5) * width / 2,
                        y + (quarter < 2 ? -height : height) / 4,
                        width / 2,
                        height / 2);
            }
        }
    }

    private double distanceToBodies(double x, double y, double range) {
        solids.near(x, y, range, nearby);
        double least = range;
        for (int k = 0; k < nearby.count; k++) {
            if (nearby.solid(k).id < solids.bodies.size()) {
                least = Math.min(least, nearby.point(k).distance);
            }
        }
        return least;
    }
}
