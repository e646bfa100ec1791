package plankton.engine.internal.adapt;

import java.util.function.DoubleUnaryOperator;
import plankton.engine.internal.particles.Particles;
import plankton.engine.internal.particles.SizeLimits;

/** Turns wished-for spacings into sizes that are smoothly graded, use all particles, and keep the total mass. */
final class Sizing {
    /** How fast the spacing may grow with distance, if the particles suffice. */
    private static final double SLOPE = 0.2;
    /** If they do not, the slope may be this much steeper. Across a whole stencil that is still under a factor of 2. */
    private static final double STEEPEST = 0.35 / SLOPE;
    /** Marked sizes are graded and stretched again and again, so each time by less. */
    private static final double MARKED_STRETCH = 1.25;
    /** A size differs from the room that its particle has by no more than this factor in area. */
    private static final double RAMP = 1.7;

    /** No particle runs further ahead of one that adjoins it than to this share of its size. */
    private static final double LEAST_SHARE = 0.68;

    private static final int BISECTIONS = 11;

    /** The size that each particle is heading for. */
    final double[] target;

    private final Particles particles;
    private final double[] markedSize;
    private final SizeLimits limits;
    private final Survey survey;
    private final double fluidArea;

    Sizing(Particles particles, double[] markedSize, SizeLimits limits, Survey survey, double fluidArea) {
        this.particles = particles;
        this.markedSize = markedSize;
        this.limits = limits;
        this.survey = survey;
        this.fluidArea = fluidArea;
        target = new double[particles.count];
    }

    /**
     * Sets the targets. Wanted spacings come first, and the marked sizes share out the particles that are left.
     *
     * @param wanted a spacing for each particle; it is overwritten
     * @return by how many finest spacings every wish had to be raised, for lack of particles
     */
    double aim(double[] wanted, boolean withMarked) {
        for (int i = 0; i < particles.count; i++) {
            wanted[i] = limits.clamp(wanted[i]);
        }
        survey.grade(wanted, SLOPE);
        if (withMarked) {
            double[] marked = markedSize;
            survey.grade(marked, SLOPE);
            double stretch = solve(0.2, MARKED_STRETCH, k -> spare(wanted, marked, k, 0));
            double lift = spare(wanted, marked, MARKED_STRETCH, 0) < 0
                    ? solve(0, limits.coarsest(), by -> spare(wanted, marked, MARKED_STRETCH, by))
                    : 0;
            for (int i = 0; i < particles.count; i++) {
                marked[i] = stretched(marked[i], stretch, lift);
                wanted[i] = Math.min(wanted[i], marked[i]);
            }
        }
        double cap = limits.coarsest();
        double stretch = 1;
        double lift = 0;
        if (spare(null, wanted, 1, 0) > 0) {
            cap = solve(limits.finest(), limits.coarsest(), size -> spareUnder(wanted, size));
        } else if (spare(null, wanted, STEEPEST, 0) > 0) {
            stretch = solve(1, STEEPEST, k -> spare(null, wanted, k, 0));
        } else {
            stretch = STEEPEST;
            lift = solve(0, limits.coarsest(), by -> spare(null, wanted, STEEPEST, by));
        }
        for (int i = 0; i < particles.count; i++) {
            target[i] = Math.min(cap, stretched(wanted[i], stretch, lift));
        }
        return lift / limits.finest();
    }

    /** The root mean square of the relative change from the sizes to the targets. */
    double change() {
        double sum = 0;
        for (int i = 0; i < particles.count; i++) {
            double relative = 2 * (target[i] - particles.size[i]) / (target[i] + particles.size[i]);
            sum += relative * relative;
        }
        return Math.sqrt(sum / particles.count);
    }

    /** Moves the sizes as far towards the targets as the room allows, and returns how many have not arrived. */
    int approach() {
        survey.grade(target, STEEPEST * SLOPE);
        int behind = 0;
        for (int i = 0; i < particles.count; i++) {
            double room = survey.meanAround(i, survey.area);
            double least = Math.min(particles.size[i], Math.sqrt(room / RAMP));
            double most = Math.max(particles.size[i], Math.sqrt(room * RAMP));
            particles.size[i] = Math.max(least, Math.min(most, target[i]));
            behind += Math.abs(particles.size[i] - target[i]) < 0.03 * target[i] ? 0 : 1;
        }
        survey.support(particles.size, LEAST_SHARE);
        return behind;
    }

    /** Makes the masses sum to that of the fluid, and leaves the finest as they are. */
    void keepMass() {
        double[] size = particles.size;
        for (int round = 0; round < 8; round++) {
            double missing = fluidArea - particles.area();
            double slope = 0;
            for (double s : size) {
                slope += missing > 0 && s >= limits.coarsest() ? 0 : 2 * s * leeway(s);
            }
            if (Math.abs(missing) < 1e-13 * fluidArea || slope == 0) {
                return;
            }
            for (int i = 0; i < size.length; i++) {
                size[i] = limits.clamp(size[i] + missing / slope * leeway(size[i]));
            }
        }
    }

    private double leeway(double size) {
        return size - limits.finest();
    }

    private double stretched(double size, double stretch, double lift) {
        double result = limits.finest() + lift + stretch * (size - limits.finest());
        return result < limits.coarsest() ? result : limits.coarsest();
    }

    /** The particles left over if the fluid were filled at these sizes, stretched, but no larger than the bounds. */
    private double spare(double[] bounds, double[] sizes, double stretch, double lift) {
        double needed = 0;
        for (int i = 0; i < sizes.length; i++) {
            double size = stretched(sizes[i], stretch, lift);
            size = bounds != null && bounds[i] < size ? bounds[i] : size;
            needed += survey.area[i] / (size * size);
        }
        return particles.count - needed;
    }

    private double spareUnder(double[] sizes, double cap) {
        double needed = 0;
        for (int i = 0; i < sizes.length; i++) {
            double size = sizes[i] < cap ? sizes[i] : cap;
            needed += survey.area[i] / (size * size);
        }
        return particles.count - needed;
    }

    /** The zero of a rising function, or the end of the range that is nearest to it. */
    private static double solve(double from, double to, DoubleUnaryOperator rising) {
        double low = from;
        double high = to;
        for (int i = 0; i < BISECTIONS; i++) {
            double middle = (low + high) / 2;
            if (rising.applyAsDouble(middle) < 0) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return (low + high) / 2;
    }
}
