package plankton.engine.internal

import plankton.engine.Result
import plankton.engine.Runs
import plankton.engine.Simulation
import plankton.engine.geometry.Shape
import plankton.engine.geometry.Vec
import plankton.engine.internal.operators.Discretisation
import plankton.engine.internal.solver.Solver
import plankton.engine.model.Body
import plankton.engine.model.Case
import plankton.engine.model.Domain
import plankton.engine.model.Fluid
import plankton.engine.model.Force
import plankton.engine.model.Resolution
import plankton.engine.model.Time
import plankton.engine.plugin.BodyView
import plankton.engine.plugin.ForceLaw
import plankton.engine.plugin.Load

/** Small cases, and the means to step through them. */
class Cases {
    static final Domain CLOSED = Domain.of(1, 1)
    static final Domain CHANNEL = CLOSED.withPeriodicX()
    static final Domain PERIODIC = CHANNEL.withPeriodicY()

    /** Of unit density, so that the two viscosities are the same number. */
    static Fluid fluid(double viscosity) {
        Fluid.ofDensity(1).withKinematicViscosity(viscosity)
    }

    static Case.Builder of(Domain domain, Fluid fluid, int particlesPerLength, double end) {
        Case.builder('case').domain(domain).fluid(fluid).resolution(Resolution.of(1d / particlesPerLength)).time(Time.until(end))
    }

    static Body disk(double radius, double x, double y, String name = 'disk') {
        Body.of(name, Shape.circle(radius)).withPosition(Vec.of(x, y))
    }

    static Shape star(int points, double inner, double outer) {
        Shape.polygon((0..<2 * points).collect { Vec.of(it % 2 ? inner : outer, 0).rotated(Math.PI * it / points) })
    }

    /** A force along x, from a closure of the body and the time. */
    static Force pushed(String name, Closure<Number> force) {
        Force.of('push', new ForceLaw() {
            Load apply(BodyView body, double t) { Load.of(Vec.of(force.call(body, t) as double, 0)) }
        }, name)
    }

    /** A whole run, which must neither break down nor crawl. */
    static Result finish(Case.Builder builder, int mostSteps = 5000) {
        def result = Runs.stopAt(Simulation.of(builder.build()).threads(1), mostSteps)
        assert result.failure().orElse(null) == null
        assert result.status().complete
        result
    }

    static Solver start(Case.Builder builder) {
        Solver.start(builder.build(), 1)
    }

    /** Runs to the end, and shows the flow to a closure after each step. */
    static Solver solve(Case.Builder builder, Closure afterStep = { }) {
        advance(start(builder), builder.build().time().end(), afterStep)
    }

    static Solver advance(Solver solver, double until, Closure afterStep = { }) {
        while (solver.time() < until) {
            solver.step(until)
            afterStep(solver.flow())
        }
        solver
    }

    static Discretisation spaceOf(Solver solver) {
        solver.@work.space()
    }

    /** Whether a value is within a share of the exact one. */
    static boolean near(double value, double exact, double share) {
        Math.abs(value - exact) <= share * Math.abs(exact)
    }

    static boolean near(Vec value, Vec exact, double share) {
        (value - exact).length() <= share * exact.length()
    }
}
