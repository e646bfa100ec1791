package plankton.engine.internal.solver;

/**
 * The second-order Runge-Kutta-Chebyshev method (Sommeijer, Shampine and Verwer, 1997). Its stable step along the
 * negative real axis grows with the square of the number of stages.
 *
 * <p>The damping is far above their 2/13. That costs some length, and widens the stable region enough for viscously
 * damped sound and for stencils that are not quite symmetric.
 */
final class Chebyshev implements Integrator {
    static final int FEWEST_STAGES = 4;
    /** Rounding errors grow with the square of the stages. */
    static final int MOST_STAGES = 200;

    private static final double DAMPING = 2;
    /** The stable region holds an ellipse at least this broad for its length, as one-sided rows have complex rates. */
    private static final double BREADTH = 0.05;

    private static final Chebyshev[] BY_STAGES = new Chebyshev[MOST_STAGES + 1];
    private static final int FIRST_RATES = 0;
    private static final int RATES = 1;

    static {
        for (int stages = FEWEST_STAGES; stages <= MOST_STAGES; stages++) {
            BY_STAGES[stages] = new Chebyshev(stages);
        }
    }

    private final int stages;
    private final double w0;
    private final double w1;
    /** For each stage j: b = T'' / T'², a = 1 - b T, and the time c; T is the Chebyshev polynomial of degree j at w0. */
    private final double[] b;

    private final double[] a;
    private final double[] c;

    private Chebyshev(int stages) {
        this.stages = stages;
        w0 = 1 + Math.max(DAMPING / (stages * stages), BREADTH * BREADTH / 2);
        double[] value = new double[stages + 1];
        double[] slope = new double[stages + 1];
        double[] bend = new double[stages + 1];
        value[0] = 1;
        value[1] = w0;
        slope[1] = 1;
        for (int j = 2; j <= stages; j++) {
            value[j] = 2 * w0 * value[j - 1] - value[j - 2];
            slope[j] = 2 * value[j - 1] + 2 * w0 * slope[j - 1] - slope[j - 2];
            bend[j] = 4 * slope[j - 1] + 2 * w0 * bend[j - 1] - bend[j - 2];
        }
        w1 = slope[stages] / bend[stages];
        b = new double[stages + 1];
        a = new double[stages + 1];
        c = new double[stages + 1];
        for (int j = 0; j <= stages; j++) {
            int k = Math.max(2, j);
            b[j] = bend[k] / (slope[k] * slope[k]);
            a[j] = 1 - b[j] * value[j];
            c[j] = w1 * b[j] * slope[j];
        }
    }

    /** The method with the fewest stages that is stable for this rate times step, or else the longest. */
    static Chebyshev reaching(double reach) {
        int stages = Math.max(FEWEST_STAGES, Math.min(MOST_STAGES, (int) Math.sqrt(1.5 * reach)));
        while (stages < MOST_STAGES && BY_STAGES[stages].reach() < reach) {
            stages++;
        }
        return BY_STAGES[stages];
    }

    static double longestReach() {
        return BY_STAGES[MOST_STAGES].reach();
    }

    /** The largest decay rate times step that is stable. */
    double reach() {
        return (1 + w0) / w1;
    }

    @Override
    public void step(Equations equations, double time, double h) {
        int last = 2;
        int beforeLast = 3;
        equations.rates(time, FIRST_RATES);
        equations.scale(last, h * c[1], FIRST_RATES);
        for (int j = 2; j <= stages; j++) {
            equations.rates(time + h * c[j - 1], RATES);
            double ratio = 2 * b[j] / b[j - 1];
            double push = h * ratio * w1;
            // The increment of stage 0 is zero, and has no register.
            double back = j == 2 ? 0 : -b[j] / b[j - 2];
            equations.combine(
                    beforeLast,
                    ratio * w0,
                    last,
                    back,
                    j == 2 ? last : beforeLast,
                    push,
                    RATES,
                    -a[j - 1] * push,
                    FIRST_RATES);
            int newest = beforeLast;
            beforeLast = last;
            last = newest;
        }
        equations.commit(last);
    }

    @Override
    public int stages() {
        return stages;
    }

    @Override
    public String label() {
        return "Runge-Kutta-Chebyshev, " + stages + " stages";
    }
}
