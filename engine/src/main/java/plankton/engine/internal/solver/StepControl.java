package plankton.engine.internal.solver;

import plankton.engine.internal.bodies.Gap;
import plankton.engine.internal.bodies.GapSearch;
import plankton.engine.internal.bodies.RigidBody;
import plankton.engine.internal.operators.Discretisation;
import plankton.engine.internal.operators.Layout;
import plankton.engine.internal.operators.SurfaceLoads;
import plankton.engine.internal.particles.SavedState;
import plankton.engine.model.Case;
import plankton.engine.model.Scheme;

/** Chooses the long step, which motion limits, and its substeps, which stability does. */
final class StepControl {
    private static final double FEWEST_STEPS = 200;
    /** Start-ups are resolved by steps that grow with the time so far. */
    private static final double GROWTH = 0.2;

    private static final double STRAIN = 0.15;
    /** The share of a body's radius that it may travel, and of a gap that may close. */
    private static final double TRAVEL = 0.25;

    private static final double TURN = 0.1;
    /** Between facing surfaces both gradients are one-sided, and sound rings up to this much faster than in the bulk. */
    private static final double NARROW_SOUND = 1.7;

    private final Layout layout;
    private final GapSearch gaps;
    private final Coefficients coefficients;
    private final Forcing forcing;
    private final boolean isPapers;
    private final boolean drifts;
    private final double given;
    private final double end;
    private final double tightening;
    /** The share of the stable substep that is used; it falls after a failed step, and recovers slowly. */
    private double caution = 1;

    private double strainRate;
    private double step;
    private String limit;

    StepControl(Case c, Layout layout, GapSearch gaps, Coefficients coefficients, Forcing forcing, boolean drifts) {
        this.layout = layout;
        this.gaps = gaps;
        this.coefficients = coefficients;
        this.forcing = forcing;
        this.drifts = drifts;
        isPapers = c.numerics().scheme() == Scheme.PREDICTOR_CORRECTOR;
        given = c.numerics().step().orElse(Double.NaN);
        end = c.time().end();
        tightening = c.numerics().tightening();
    }

    /** The next long step. The gaps must have been searched at the present poses. */
    double choose(double time, FlowSummary flow) {
        longestSafe(flow.finest, flow.topSpeed, 0);
        if (!Double.isNaN(given)) {
            cap(given, "set by the case");
        } else if (!isPapers) {
            double substep = accurateSubstep(time, flow);
            cap(Math.max(substep, GROWTH * time / tightening), "the start-up");
            cap(
                    Math.max(Math.min(substep, spectrum(flow).longestStep()), end / FEWEST_STEPS / tightening),
                    "1/200 of the run");
        }
        return step;
    }

    /** The longest step that stability and the motion allow, if every body that can move has at least this speed. */
    double longestSafe(double finest, double topSpeed, double bodySpeed) {
        step = Double.POSITIVE_INFINITY;
        limit = "nothing";
        if (isPapers) {
            double h = layout.smoothingRatio * finest;
            cap(caution * 0.25 * h / coefficients.soundSpeed, "sound, 0.25 h / c");
            cap(caution * 0.125 * h * h / coefficients.viscosity, "viscosity, 0.125 h² / ν");
        }
        capMotion(STRAIN / strainRate, "the strain of the particles");
        if (drifts) {
            capMotion(0.2 * layout.limits.coarsest() / topSpeed, "the motion of the particles");
        }
        for (RigidBody body : layout.solids.bodies) {
            if (!body.isFixed()) {
                double speed = Math.max(bodySpeed, Math.sqrt(body.u * body.u + body.v * body.v));
                capMotion(TRAVEL * body.radius / speed, "the motion of the bodies");
                boolean turns = !body.isCircle || body.model.slip().isPresent();
                capMotion(turns ? TURN / Math.abs(body.spin) : step, "the turning of the bodies");
                capMotion(Double.isNaN(given) ? 2 * TURN * forcing.timeScale : step, "the changes of the forcing");
            }
        }
        for (int k = 0; k < gaps.count(); k++) {
            capGap(gaps.get(k));
        }
        return step;
    }

    /** What limited the last choice. */
    String limit() {
        return limit;
    }

    Substeps divide(double time, double length, FlowSummary flow, Discretisation space) {
        SurfaceLoads loads = space.loads();
        Substeps.Spectrum fluid = spectrum(flow);
        double bodySound = coefficients.soundSpeed * Math.sqrt(coefficients.lightness() * loads.fastestRate(true));
        double fluidSound = (space.operators().hasNarrowPlace() ? NARROW_SOUND : 1) * fluid.frequency();
        Substeps.Spectrum all = new Substeps.Spectrum(
                Math.max(fluid.decay(), 1.5 * coefficients.lightness() * loads.fastestRate(false)),
                fluid.pressureDecay(),
                Math.max(fluidSound, bodySound),
                fluid.circle());
        if (isPapers) {
            return new Substeps(RungeKutta.MIDPOINT, Substeps.parts(length, 2 / all.decay()));
        }
        return Substeps.cheapest(length, accurateSubstep(time, flow), all, caution);
    }

    void record(double measuredStrainRate) {
        strainRate = measuredStrainRate;
        caution = Math.min(1, caution * 1.002);
    }

    void beCautious(double factor) {
        caution *= factor;
    }

    void save(SavedState state) {
        state.put("stepControl", caution, strainRate);
    }

    void restore(SavedState state) {
        caution = state.array("stepControl")[0];
        strainRate = state.array("stepControl")[1];
    }

    private Substeps.Spectrum spectrum(FlowSummary flow) {
        double c = coefficients.soundSpeed;
        double speed = 1.5 * Math.max(flow.topSpeed, forcing.speed);
        return new Substeps.Spectrum(
                coefficients.decayRate(flow.finest, speed),
                coefficients.pressureDecayRate(flow.finest),
                coefficients.frequency(flow.finest, speed),
                c * c / coefficients.viscosity);
    }

    /** An error made early in a start-up fades, so a substep need only be short beside the time so far. */
    private double accurateSubstep(double time, FlowSummary flow) {
        double stable = spectrum(flow).longestStep();
        double finestScale = Math.min(stable, flow.finest * flow.finest / coefficients.viscosity);
        double first = Math.max(finestScale, Math.min(end / (10 * FEWEST_STEPS), 2 * stable));
        return Math.min(Math.max(first, GROWTH / 2 * time), TURN * forcing.timeScale) / tightening;
    }

    /** Sliding changes a gap at second order, by the square of the distance over the radius. */
    private void capGap(Gap gap) {
        double width = Math.max(gap.gap(), 1e-4 * gap.spacing);
        double du = gap.first.u - gap.second.u;
        double dv = gap.first.v - gap.second.v;
        double turning = gap.first.turningSpeed() + (gap.second instanceof RigidBody body ? body.turningSpeed() : 0);
        boolean curved = gap.second instanceof RigidBody;
        double closing =
                gap.normalSpeed() < 0 ? -gap.normalSpeed() / width : gap.normalSpeed() / Math.max(width, gap.spacing);
        double sliding = (turning + (curved ? Math.sqrt(du * du + dv * dv) : 0)) / Math.sqrt(4 * width * gap.size());
        capMotion(TRAVEL / Math.max(closing, Math.max(sliding, turning / (4 * width))), "a narrow gap");
    }

    private void capMotion(double longest, String why) {
        cap(longest == step ? step : longest / tightening, why);
    }

    private void cap(double longest, String why) {
        if (longest < step) {
            step = longest;
            limit = why;
        }
    }
}
