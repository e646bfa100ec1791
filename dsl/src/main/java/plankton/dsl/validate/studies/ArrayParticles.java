package plankton.dsl.validate.studies;

import java.util.Comparator;
import java.util.stream.IntStream;
import plankton.dsl.validate.Reading;
import plankton.engine.internal.results.Frame;

/** Where the particles of the cylinder array lie. */
record ArrayParticles(Frame frame) {
    static final double SIDE = 0.1;
    static final double RADIUS = 0.02;

    private static final int PROBES_ACROSS = 200;

    /** The median distance of the smallest tenth from the cylinder, in radii. Spread evenly, they would give 1. */
    Reading finestAtCylinder() {
        double[] distances = indices()
                .boxed()
                .sorted(Comparator.comparingDouble(i -> frame.spacing()[i]))
                .limit(frame.x().length / 10)
                .mapToDouble(i -> fromCylinder(frame.x()[i], frame.y()[i]))
                .sorted()
                .toArray();
        return Reading.atMost(distances[distances.length / 2] / RADIUS, 0.25);
    }

    long insideCylinder() {
        return indices()
                .filter(i -> fromCylinder(frame.x()[i], frame.y()[i]) < 0)
                .count();
    }

    /** The farthest that a point of the fluid is from any particle, in that particle's spacings: 0.71 on a lattice. */
    double largestVoid() {
        double largest = 0;
        for (int probe = 0; probe < PROBES_ACROSS * PROBES_ACROSS; probe++) {
            double x = SIDE * (probe % PROBES_ACROSS) / PROBES_ACROSS;
            double y = SIDE * Math.floorDiv(probe, PROBES_ACROSS) / PROBES_ACROSS;
            if (fromCylinder(x, y) > 0) {
                largest = Math.max(largest, spacingsToNearest(x, y));
            }
        }
        return largest;
    }

    private double spacingsToNearest(double x, double y) {
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i < frame.x().length; i++) {
            double dx = nearestImage(frame.x()[i] - x);
            double dy = nearestImage(frame.y()[i] - y);
            least = Math.min(least, (dx * dx + dy * dy) / (frame.spacing()[i] * frame.spacing()[i]));
        }
        return Math.sqrt(least);
    }

    private static double nearestImage(double offset) {
        return offset - SIDE * Math.rint(offset / SIDE);
    }

    private static double fromCylinder(double x, double y) {
        return Math.hypot(x - SIDE / 2, y - SIDE / 2) - RADIUS;
    }

    private IntStream indices() {
        return IntStream.range(0, frame.x().length);
    }
}
