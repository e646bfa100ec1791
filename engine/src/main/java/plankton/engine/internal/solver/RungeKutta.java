package plankton.engine.internal.solver;

/** The two classical methods. */
enum RungeKutta implements Integrator {
    /** The paper's predictor-corrector: half a step to predict, and a whole one with the rates found there. */
    MIDPOINT(2, "predictor-corrector") {
        @Override
        public void step(Equations equations, double time, double h) {
            equations.rates(time, 0);
            equations.scale(1, h / 2, 0);
            equations.rates(time + h / 2, 0);
            equations.scale(1, h, 0);
            equations.commit(1);
        }
    },

    /** Stable for all decaying modes whose rate times the step is within {@link #FOURTH_ORDER_RADIUS}. */
    FOURTH_ORDER(4, "Runge-Kutta 4") {
        @Override
        public void step(Equations equations, double time, double h) {
            equations.rates(time, 0);
            equations.scale(4, h / 2, 0);
            equations.rates(time + h / 2, 1);
            equations.scale(4, h / 2, 1);
            equations.rates(time + h / 2, 2);
            equations.scale(4, h, 2);
            equations.rates(time + h, 3);
            equations.combine(4, h / 6, 0, h / 3, 1, h / 3, 2, h / 6, 3);
            equations.commit(4);
        }
    };

    static final double FOURTH_ORDER_RADIUS = 2.6;

    private final int stages;
    private final String label;

    RungeKutta(int stages, String label) {
        this.stages = stages;
        this.label = label;
    }

    @Override
    public int stages() {
        return stages;
    }

    @Override
    public String label() {
        return label;
    }
}
