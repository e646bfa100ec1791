package plankton.engine.internal.solver;

/** The numerical choices made for a case, and the cost that they lead to. */
public record Plan(
        int particles,
        double finestSpacing,
        double coarsestSpacing,
        double speed,
        double length,
        double reynolds,
        double soundSpeed,
        String soundSpeedReason,
        double mach,
        double step,
        String stepLimit,
        String integrator,
        long expectedSteps,
        long expectedProducts) {}
