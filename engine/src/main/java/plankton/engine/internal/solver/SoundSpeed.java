package plankton.engine.internal.solver;

import java.util.Arrays;
import plankton.engine.internal.particles.Box;
import plankton.engine.internal.particles.SavedState;
import plankton.engine.model.Boundary;
import plankton.engine.model.Case;
import plankton.engine.model.Side;

/**
 * Chooses the speed of sound c: the least at which the flow is as good as incompressible. The cost of a run is in
 * proportion to it. It follows the flow from step to step, unless the case fixes it.
 */
final class SoundSpeed {
    private static final double PER_SPEED = 10;
    /** c² over the pressure: the density varies by about 1%. */
    private static final double PER_PRESSURE = 100;
    /** The same for the peak of the viscous pressure, while a free body is near another solid: its errors add up. */
    private static final double PER_GAP_PRESSURE = 150;
    /** A peak counts up to this many times the pressure's scale; beyond that it is the singularity of a corner. */
    private static final double MOST_PEAK = 4;
    /** That peak fades by this factor in a step: as two bodies pass, it changes fastest where it goes through zero. */
    private static final double GAP_MEMORY = 0.997;
    /** How often sound must cross the box in the time that the flow takes to settle. */
    private static final double CROSSINGS = 20;
    /** However short the run: an added mass forms, and an inflow reaches the outflow, only as sound spreads. */
    private static final double FEWEST_CROSSINGS = 10;
    /** The settling time, over the time ν / c² in which pressure spreads against viscosity. */
    private static final double RELAXATIONS = 200;
    /**
     * A flow U that narrow passages resist builds up its pressure P only as it compresses the fluid behind them, in
     * about P L / 2 U c². This makes that a thirtieth of the settling time.
     */
    private static final double SEEPAGE = 12;
    /**
     * A fluid at rest under a force would ask for any c by that rule, so for the pressure of forces, unlike that of a
     * prescribed motion, c² is at most this many times the usual.
     */
    private static final double MOST_FOR_SEEPAGE = 16;
    /** A steady flow does not depend on c, so one that is nearly steady makes do with this share of it. */
    private static final double SETTLED_SHARE = 0.5;

    private enum Reason {
        GIVEN("set by the case"),
        SPEED("ten times the top speed"),
        PRESSURE("for a density within 1%"),
        TRANSIENT("fast beside the flow's own changes"),
        FORCING("fast beside the changes of the forcing"),
        RETRY("raised after a failed step"),
        GAP("for the pressure in a narrow gap");

        private final String words;

        Reason(String words) {
            this.words = words;
        }
    }

    private final Coefficients coefficients;
    private final Forcing forcing;
    private final Box box;
    private final double given;
    private final double tightening;
    private final double end;
    private final boolean seeksSteadyState;
    private final boolean hasInflow;
    private Reason reason = Reason.GIVEN;
    private double floor;
    private double gapPressure;
    private double wanted;
    private Reason wantedReason;

    SoundSpeed(Case c, Coefficients coefficients, Forcing forcing, Box box) {
        this.coefficients = coefficients;
        this.forcing = forcing;
        this.box = box;
        given = c.numerics().soundSpeed().orElse(Double.NaN);
        tightening = c.numerics().tightening();
        end = c.time().end();
        seeksSteadyState = c.time().steadyTolerance().isPresent();
        hasInflow = Arrays.stream(Side.values()).map(c.domain()::boundary).anyMatch(Boundary.Inflow.class::isInstance);
        coefficients.soundSpeed = isGiven() ? given : 0;
    }

    boolean isGiven() {
        return !Double.isNaN(given);
    }

    String reason() {
        return reason.words;
    }

    /** Sets c for the next step. It changes only by clear margins, so that a steady flow stays as it is. */
    void update(double time, FlowSummary flow, boolean settled, double gapSpeed) {
        if (isGiven()) {
            return;
        }
        double now = coefficients.soundSpeed;
        double share = settled && !seeksSteadyState ? SETTLED_SHARE : 1;
        double length = Math.max(box.width(), box.height());
        double across = Math.min(box.width(), box.height());
        double viscosity = coefficients.viscosity;
        double viscous = 0.6 * across * across / viscosity;
        double settling = seeksSteadyState ? viscous : Math.max(end, viscous);
        double speed = Math.max(flow.topSpeed, forcing.speed);
        double lasting = lastingPressure(time, flow, speed);
        double resisted = Math.max(0, lasting - speed * speed);
        double flowSpeed = Math.max(flow.rmsSpeed, 0.02 * speed) + Double.MIN_NORMAL;
        wanted = 0;
        ask(PER_SPEED * Math.max(speed, time == 0 ? forcing.drivenSpeed : 0), Reason.SPEED);
        ask(share * Math.sqrt(PER_PRESSURE * Math.max(forcing.pressure, lasting)), Reason.PRESSURE);
        ask(
                share * Math.max(CROSSINGS * length / settling, Math.sqrt(RELAXATIONS * viscosity / settling)),
                Reason.TRANSIENT);
        double peak = lasting * Math.min(MOST_PEAK, flow.topPressure / (flow.pressureScale + Double.MIN_NORMAL));
        gapPressure = Math.max(GAP_MEMORY * gapPressure, peak - gapSpeed * gapSpeed);
        ask(Math.sqrt(PER_GAP_PRESSURE * gapPressure), Reason.GAP);
        double perPressure = SEEPAGE * length / (flowSpeed * settling);
        ask(share * Math.sqrt(Math.min(perPressure, MOST_FOR_SEEPAGE * PER_PRESSURE) * resisted), Reason.TRANSIENT);
        double ofMotion = forcing.speed > 0 ? Math.max(0, resisted - 2 * forcing.pressure) : 0;
        ask(share * Math.sqrt(perPressure * ofMotion), Reason.TRANSIENT);
        ask(forcing.pushesBodies || hasInflow ? FEWEST_CROSSINGS * length / end : 0, Reason.TRANSIENT);
        double frequency = 1 / forcing.timeScale;
        ask(
                Math.max(
                        6 * frequency / coefficients.lowestWavenumber, Math.sqrt(PER_PRESSURE * viscosity * frequency)),
                Reason.FORCING);
        ask(floor / tightening, Reason.RETRY);
        wanted *= tightening;
        if (now == 0 || wanted > 1.1 * now || wanted < 0.75 * now) {
            coefficients.soundSpeed = now == 0 ? wanted : Math.max(0.6 * now, Math.min(2 * now, wanted));
            reason = wantedReason;
        }
        floor *= 0.98;
        coefficients.resistance = resisted * length / (Math.PI * Math.PI * flowSpeed);
    }

    /** Raises c for another try at a step. */
    void raise(double factor) {
        coefficients.soundSpeed *= factor;
        floor = coefficients.soundSpeed;
        reason = Reason.RETRY;
    }

    /** The pressure less the ρ c U of the sound that a sudden start makes, which a higher c would only make louder. */
    double lastingPressure(double time, FlowSummary flow, double speed) {
        double c = coefficients.soundSpeed;
        if (time == 0) {
            return 0;
        }
        double ringing = 8 / (c * coefficients.lowestWavenumber) + 4 * coefficients.viscosity / (c * c);
        // The mean is zero unless a free outflow pins the pressure; it then compresses the fluid like any other.
        double pressure = Math.max(flow.pressureScale, Math.abs(flow.meanPressure));
        return Math.max(0, pressure - c * speed * StrictMath.exp(-time / ringing));
    }

    @SuppressWarnings("EnumOrdinal") // Checkpoints hold it, so new reasons go at the end.
    void save(SavedState state) {
        state.put("soundSpeed", coefficients.soundSpeed, floor, reason.ordinal(), coefficients.resistance, gapPressure);
    }

    void restore(SavedState state) {
        double[] saved = state.array("soundSpeed");
        coefficients.soundSpeed = isGiven() ? given : saved[0];
        floor = saved[1];
        coefficients.resistance = saved[3];
        gapPressure = saved[4];
        reason = isGiven() ? Reason.GIVEN : Reason.values()[(int) saved[2]];
    }

    private void ask(double speed, Reason why) {
        if (speed > wanted) {
            wanted = speed;
            wantedReason = why;
        }
    }
}
