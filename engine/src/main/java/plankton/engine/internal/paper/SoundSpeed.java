package plankton.engine.internal.paper;

import java.util.stream.DoubleStream;
import plankton.engine.internal.particles.Box;
import plankton.engine.internal.stepping.FlowSummary;
import plankton.engine.internal.stepping.Forcing;
import plankton.engine.internal.stepping.Workspace;
import plankton.engine.model.Case;

/** Chooses the speed of sound c: the least at which the flow is as good as incompressible, since the cost goes with it. */
final class SoundSpeed {
    private static final double PER_SPEED = 10;
    /** c² over the pressure: the density varies by about 1%. */
    private static final double PER_PRESSURE = 100;
    /** How often sound must cross the box in the time that the flow takes to settle; and in the run, if it must carry a push. */
    private static final double CROSSINGS = 20;
    /** The settling time, over the time ν / c² in which pressure spreads against viscosity. */
    private static final double RELAXATIONS = 200;

    private final Case c;
    private final Forcing forcing;
    private final Box box;
    private final double viscosity;
    private final boolean hasInflow;

    /** That of the box's lowest note. */
    final double wavenumber;

    SoundSpeed(Workspace work) {
        c = work.c;
        forcing = work.forcing;
        box = work.solids.box;
        viscosity = c.fluid().kinematicViscosity();
        hasInflow = work.solids.sides.stream().anyMatch(side -> !side.isWall());
        double halfWave = Math.max(box.width() / (box.periodicX() ? 2 : 1), box.height() / (box.periodicY() ? 2 : 1));
        wavenumber = Math.PI / (work.solids.hasFreeOutflow() ? 2 * halfWave : halfWave);
    }

    /** The speed for the next step. It changes only by clear margins, so that a steady flow stays as it is. */
    double next(double now, double time, FlowSummary flow) {
        if (c.numerics().soundSpeed().isPresent()) {
            return c.numerics().soundSpeed().getAsDouble();
        }
        double end = c.time().end();
        double across = Math.min(box.width(), box.height());
        double viscous = 0.6 * across * across / viscosity;
        double settling = c.time().steadyTolerance().isPresent() ? viscous : Math.max(end, viscous);
        double speed = Math.max(flow.topSpeed(), Math.max(forcing.speed(), time == 0 ? forcing.drivenSpeed() : 0));
        double quickest = Math.min(settling, RELAXATIONS / PER_PRESSURE * forcing.timeScale());
        double crossing = forcing.pushesBodies() || hasInflow ? Math.min(settling, 2 * end) : settling;
        double wanted = c.numerics().tightening()
                * DoubleStream.of(
                                PER_SPEED * speed,
                                Math.sqrt(
                                        PER_PRESSURE * Math.max(forcing.pressure(), lastingPressure(now, time, flow))),
                                CROSSINGS * box.longest() / Math.min(crossing, 10 * forcing.timeScale()),
                                Math.sqrt(RELAXATIONS * viscosity / quickest))
                        .max()
                        .orElseThrow();
        if (now == 0) {
            return wanted;
        }
        return wanted > 1.1 * now || wanted < 0.75 * now ? Math.max(0.6 * now, Math.min(2 * now, wanted)) : now;
    }

    /** The pressure less the ρ c U of the sound that a sudden start makes, which a higher c would only make louder. */
    private double lastingPressure(double now, double time, FlowSummary flow) {
        if (time == 0) {
            return 0;
        }
        double ringing = 8 / (now * wavenumber) + 4 * viscosity / (now * now);
        double pressure = Math.max(flow.pressureScale(), Math.abs(flow.meanPressure()));
        double speed = Math.max(flow.topSpeed(), forcing.speed());
        return Math.max(0, pressure - now * speed * StrictMath.exp(-time / ringing));
    }
}
