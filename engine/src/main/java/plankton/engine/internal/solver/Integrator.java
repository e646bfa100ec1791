package plankton.engine.internal.solver;

/** An explicit Runge-Kutta method, written on increments so that single precision loses nothing of the state. */
interface Integrator {
    int REGISTERS = 5;

    /** Ordinary differential equations with a few registers, each the size of their state. */
    interface Equations {
        /** Puts the rates of change of the trial state into a register. */
        void rates(double time, int into);

        /** Sets a register to a sum of four, and the trial state to the state plus that register. */
        void combine(int into, double a, int first, double b, int second, double c, int third, double d, int fourth);

        /** Adds a register to the state, which becomes the trial state too. */
        void commit(int increment);

        default void scale(int into, double factor, int from) {
            combine(into, factor, from, 0, from, 0, from, 0, from);
        }
    }

    void step(Equations equations, double time, double h);

    /** Evaluations of the rates in one step. */
    int stages();

    String label();
}
