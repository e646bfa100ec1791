package plankton.engine.internal.stepping;

import java.util.Arrays;
import java.util.stream.IntStream;
import plankton.engine.internal.bodies.RigidBody;
import plankton.engine.internal.bodies.Solids;

/** The coordinates that the case prescribes, followed exactly however long a step is. */
public final class PrescribedMotion {
    private static final double[] NODES = {0.5 - Math.sqrt(0.15), 0.5, 0.5 + Math.sqrt(0.15)};
    private static final double[] WEIGHTS = {5.0 / 18, 8.0 / 18, 5.0 / 18};
    private static final double TOLERANCE = 1e-11;
    /** The halvings that one step may spend, since a signal may be rough everywhere. */
    private static final int MOST_HALVINGS = 100;

    private final RigidBody body;
    private int halvingsLeft = MOST_HALVINGS;

    private PrescribedMotion(RigidBody body) {
        this.body = body;
    }

    /** Overwrites the prescribed poses and velocities with those of a later time. */
    public static void impose(
            Solids solids, Level from, double time, double askedAt, double[] poses, double[] velocities) {
        for (RigidBody body : solids.bodies) {
            double[] rates = body.prescribedRates(askedAt);
            double[] change = body.variesItsMotion() ? new PrescribedMotion(body).integral(from.time(), time) : null;
            for (int freedom = 0, k = body.freedoms() * body.id; freedom < rates.length; freedom++, k++) {
                if (!body.isFree(freedom)) {
                    poses[k] = from.poses()[k]
                            + (change == null ? rates[freedom] * (time - from.time()) : change[freedom]);
                    velocities[k] = rates[freedom];
                }
            }
        }
    }

    private double[] integral(double from, double to) {
        double[] rough = gauss(from, to);
        return refine(from, to, rough, TOLERANCE * size(rough));
    }

    /** Adaptive quadrature by the three points of Gauss. */
    private double[] refine(double from, double to, double[] whole, double tolerance) {
        double middle = (from + to) / 2;
        double[] left = gauss(from, middle);
        double[] right = gauss(middle, to);
        double[] error = new double[whole.length];
        Arrays.setAll(error, k -> left[k] + right[k] - whole[k]);
        boolean halves = size(error) > tolerance && halvingsLeft-- > 0;
        double[] first = halves ? refine(from, middle, left, tolerance) : left;
        double[] second = halves ? refine(middle, to, right, tolerance) : right;
        Arrays.setAll(first, k -> first[k] + second[k]);
        return first;
    }

    private double[] gauss(double from, double to) {
        double[] sum = new double[body.freedoms()];
        for (int node = 0; node < NODES.length; node++) {
            double[] rates = body.prescribedRates(from + NODES[node] * (to - from));
            for (int k = 0; k < sum.length; k++) {
                sum[k] += WEIGHTS[node] * (to - from) * rates[k];
            }
        }
        return sum;
    }

    private double size(double[] change) {
        return IntStream.range(0, change.length)
                .mapToDouble(k -> Math.abs(change[k]) * body.lever(k))
                .sum();
    }
}
