package plankton.engine.laws;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import plankton.engine.geometry.Vec;
import plankton.engine.plugin.BodyView;

/** Numbers that describe an arrangement of bodies. */
public final class Measures {
    private static final int FOLD = 6;

    private Measures() {}

    /**
     * The mean over the bodies of |Σ exp(6 i θ)| / 6, where θ is the direction to each of a body's six nearest
     * neighbours. It is 1 for a hexagonal crystal, and near 0.36 for points at random.
     */
    public static double hexaticOrder(List<? extends BodyView> bodies) {
        if (bodies.size() <= FOLD) {
            throw new IllegalArgumentException("hexaticOrder needs at least 7 bodies, but got " + bodies.size());
        }
        double sum = 0;
        for (int i = 0; i < bodies.size(); i++) {
            sum += orderAround(i, bodies);
        }
        return sum / bodies.size();
    }

    private static double orderAround(int centre, List<? extends BodyView> bodies) {
        List<Vec> nearest = IntStream.range(0, bodies.size())
                .filter(other -> other != centre)
                .mapToObj(other -> bodies.get(centre).separationTo(bodies.get(other)))
                .sorted(Comparator.comparingDouble(separation -> separation.dot(separation)))
                .limit(FOLD)
                .toList();
        double real = 0;
        double imaginary = 0;
        for (Vec separation : nearest) {
            double angle = FOLD * Math.atan2(separation.y(), separation.x());
            real += Math.cos(angle);
            imaginary += Math.sin(angle);
        }
        return Math.hypot(real, imaginary) / FOLD;
    }
}
