package plankton.engine.internal.solver;

/** How a long step is divided: into so many equal steps of one method. */
record Substeps(Integrator integrator, long count) {
    /**
     * Sound that viscosity damps has its eigenvalues on a circle of radius c² / ν that touches the origin. A Chebyshev
     * step holds that circle if it is no longer than this many times ν / c².
     */
    static final double SOUND_CIRCLE = 1.5;

    /**
     * Bounds on the eigenvalues of the coupled equations.
     *
     * @param decay the fastest viscous rate
     * @param pressureDecay the fastest rate of the terms that damp the pressure
     * @param frequency that of the shortest sound waves
     * @param circle c² / ν
     */
    record Spectrum(double decay, double pressureDecay, double frequency, double circle) {
        double rungeKuttaStep() {
            double sound = Math.sqrt(frequency * frequency + pressureDecay * Math.min(decay, frequency));
            return RungeKutta.FOURTH_ORDER_RADIUS / Math.max(Math.max(decay, pressureDecay), sound);
        }

        double chebyshevStep() {
            return Math.min(SOUND_CIRCLE / circle, Chebyshev.longestReach() / (decay + pressureDecay));
        }

        /** The longest stable step of either method. */
        double longestStep() {
            return Math.max(rungeKuttaStep(), chebyshevStep());
        }
    }

    /**
     * The stable division with the fewest products.
     *
     * @param longest the longest substep that is accurate enough
     * @param caution the share of the stable step that may be used
     */
    static Substeps cheapest(double step, double longest, Spectrum spectrum, double caution) {
        Substeps classical = new Substeps(
                RungeKutta.FOURTH_ORDER, parts(step, Math.min(longest, caution * spectrum.rungeKuttaStep())));
        long count = parts(step, Math.min(longest, caution * spectrum.chebyshevStep()));
        Substeps chebyshev = new Substeps(
                Chebyshev.reaching((spectrum.decay + spectrum.pressureDecay) * step / count / caution), count);
        return chebyshev.products() < classical.products() ? chebyshev : classical;
    }

    long products() {
        return count * integrator.stages();
    }

    static long parts(double whole, double longest) {
        return Math.max(1, (long) Math.ceil(whole / longest * (1 - 1e-9)));
    }
}
