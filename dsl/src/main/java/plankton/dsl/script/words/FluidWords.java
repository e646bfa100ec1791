package plankton.dsl.script.words;

import groovy.lang.Closure;
import groovy.transform.stc.ClosureParams;
import groovy.transform.stc.FromString;
import plankton.dsl.script.mistakes.Misuse;
import plankton.engine.geometry.Vec;
import plankton.engine.model.Fluid;
import plankton.engine.model.Signal;

/** The words of {@code fluid { }}. */
public final class FluidWords extends Block {
    private Fluid fluid = Fluid.ofDensity(Double.NaN);
    private String viscosityWord;

    FluidWords() {
        super(Scope.FLUID);
    }

    @Help(example = "fluid { density 1000 }")
    @Usage("density 1000")
    public void density(double density) {
        fluid = fluid.withDensity(density);
    }

    @Help(
            meaning = "In m^2/s. A fluid needs this or `dynamicViscosity`.",
            example = "fluid { kinematicViscosity 1e-6 }")
    @Usage("kinematicViscosity 1e-6")
    public void kinematicViscosity(double nu) {
        stateViscosity("kinematicViscosity");
        fluid = fluid.withKinematicViscosity(nu);
    }

    @Help(meaning = "In Pa s. A fluid needs this or `kinematicViscosity`.", example = "fluid { dynamicViscosity 1e-3 }")
    @Usage("dynamicViscosity 1e-3")
    public void dynamicViscosity(double mu) {
        stateViscosity("dynamicViscosity");
        fluid = fluid.withDynamicViscosity(mu);
    }

    @Help(meaning = "Stokes flow: neither the fluid nor the bodies have inertia.", example = "fluid { creeping() }")
    @Yielding
    @Usage("creeping()")
    public void creeping() {
        fluid = fluid.withCreeping(true);
    }

    @Help(
            meaning = "A force per unit mass on the fluid alone. Bodies do not feel it.",
            example = "fluid { acceleration 5e-5, 0 }")
    @Usage("acceleration ax, ay")
    public void acceleration(double x, double y) {
        acceleration(new Vec(x, y));
    }

    public void acceleration(Vec acceleration) {
        fluid = fluid.withAcceleration(Signal.constant(acceleration));
    }

    @Usage("acceleration { t -> vec }")
    public void acceleration(@ClosureParams(value = FromString.class, options = Given.TIME) Closure<?> overTime) {
        fluid = fluid.withAcceleration(Closures.vectorSignal(overTime, "`acceleration`"));
    }

    @Help(
            meaning = "How the fluid moves at time zero. By default it is at rest.",
            example = "fluid { initialVelocity { point -> vec(1e-3 * sin(2 * PI * point.y / 0.1), 0) } }")
    @Usage("initialVelocity { point -> vec }")
    public void initialVelocity(@ClosureParams(value = FromString.class, options = Given.POINT) Closure<?> field) {
        fluid = fluid.withInitialVelocity(Closures.field(field, "`initialVelocity`"));
    }

    @Usage("initialVelocity u, v")
    public void initialVelocity(double u, double v) {
        initialVelocity(new Vec(u, v));
    }

    public void initialVelocity(Vec everywhere) {
        fluid = fluid.withInitialVelocity(point -> everywhere);
    }

    @Help(example = "domain { periodic 'x' }\nfluid { holdMeanVelocity 1e-3, 0 }")
    @Usage("holdMeanVelocity u, v")
    public void holdMeanVelocity(double u, double v) {
        holdMeanVelocity(new Vec(u, v));
    }

    public void holdMeanVelocity(Vec mean) {
        fluid = fluid.withHeldMeanVelocity(mean);
    }

    Fluid fluid() {
        return fluid;
    }

    /** A later block may replace the viscosity of an earlier one by either kind. */
    @Override
    void opened() {
        viscosityWord = null;
    }

    private void stateViscosity(String word) {
        if (viscosityWord != null && !viscosityWord.equals(word)) {
            throw new Misuse("Give `kinematicViscosity` or `dynamicViscosity`, not both: the density links the two.");
        }
        viscosityWord = word;
    }
}
