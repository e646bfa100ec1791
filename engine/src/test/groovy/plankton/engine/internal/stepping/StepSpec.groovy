package plankton.engine.internal.stepping

import static plankton.engine.Runs.simulation
import static plankton.engine.internal.Cases.CHANNEL
import static plankton.engine.internal.Cases.disk
import static plankton.engine.internal.Cases.finish
import static plankton.engine.internal.Cases.fluid
import static plankton.engine.internal.Cases.near
import static plankton.engine.internal.Cases.pushed
import static plankton.engine.internal.Cases.solve
import static plankton.engine.internal.particles.Particles.LANES

import java.nio.file.Path
import plankton.engine.Simulation
import plankton.engine.Status
import plankton.engine.geometry.Vec
import plankton.engine.internal.Cases
import plankton.engine.internal.Cell
import plankton.engine.internal.solver.Solver
import plankton.engine.model.Case
import plankton.engine.model.Force
import plankton.engine.model.Metric
import plankton.engine.model.Numerics
import plankton.engine.model.Output
import plankton.engine.model.Signal
import plankton.engine.model.Time
import plankton.engine.plugin.History
import plankton.engine.plugin.Load
import spock.lang.Shared
import spock.lang.Specification
import spock.lang.TempDir

/** The order of the step, its length, and what is seen inside it. */
class StepSpec extends Specification {
    /** A step may err by 0.1% of the way that it goes; the rest is for a mobility that changes along the way. */
    static final double IN_TIME = 0.003

    @Shared
    double mobility = Cell.mobility()

    @TempDir
    Path folder

    def 'a stated step is at least of second order for #what'() {
        when:
        def values = [40, 80, 160].collect { int steps ->
            def result = finish(c().numerics(Numerics.automatic().withStep(1d / steps)))
            assert result.steps() == steps
            result.metrics().x
        }

        then: 'a halving divides the error by 2 at first order, by 4 at second, and by 8 for the third order of the poses'
        ((values[0] - values[1]) / (values[1] - values[2])).with { it > 3.5 && it < 8.5 }

        where:
        what                 | c
        'a driven channel'   | { ->
            Cases.of(CHANNEL, fluid(0.1).withAcceleration { t -> Vec.of(Math.sin(5 * t), 0) }, 12, 1).metric(Metric.of('x') { it.velocityAt(0.5, 0.4).x })
        }
        'a bead on a spring' | { ->
            Cell.of(Time.until(1), false, Cell.bead().withDensity(200)).force(pushed('bead') { body, t -> 3000 * (1e-3 - body.position.x) })
        }
    }

    def 'steps grow while nothing happens'() {
        given:
        def times = []

        when:
        def solver = solve(Cases.of(CHANNEL, fluid(0.5).withAcceleration(Signal.constant(Vec.of(0.2, 0))), 12, 1e5)) { times << it.time }

        then: 'the operators are exact for a parabola'
        near(solver.flow().velocityAt(0.3, 0.5).x, 0.2 / (8 * 0.5), 1e-3)
        times.size() < 100
        times[-1] - times[-2] > 1e4
    }

    def 'a closure that stands for a law has no memory, so steps grow'() {
        expect:
        finish(Cell.of(Time.until(1), true).force(Force.of('push', { body, t -> Load.of(Vec.of(0.1, 0)) }, 'bead'))).steps() < 100
    }

    def 'a flow that dies away in steps that cannot grow ends at rest'() {
        given: 'it falls by a factor of about ten in each step, and so passes the smallest float'
        def c = Cases.of(CHANNEL, fluid(1).withInitialVelocity { Vec.of(0.01 * Math.sin(Math.PI * it.y), 0) }, 12, 400).body(disk(0.25, 0.5, 0.5).fixed())

        expect:
        Math.abs(finish(c.numerics(Numerics.automatic().withStep(4)).metric(Metric.of('u') { it.superficialVelocity.x })).metrics().u) < 1e-9
    }

    def 'a prescribed motion is exact in every row, with #steps steps'() {
        given:
        def bead = Cell.bead().withPrescribedVelocity { t -> Vec.of(t < 1.234 ? 0.05 * Math.exp(-t) : 0, 0.03 * Math.cos(2 * t)) }
            .withPrescribedSpin { t -> Math.sin(t) }

        when:
        def result = finish(Cell.of(Time.until(2), true, bead).numerics(numerics))

        then: 'a jump is found to a millionth of a step'
        worst(result.history('x')) { t -> 0.05 * (1 - Math.exp(-Math.min(t, 1.234d))) } < 1e-9
        worst(result.history('y')) { t -> return 0.015 * Math.sin(2 * t) } < 1e-9
        worst(result.history('spin')) { t -> Math.sin(t) } < 1e-9

        where:
        steps    | numerics
        'chosen' | Numerics.automatic()
        'long'   | Numerics.automatic().withStep(0.4)
    }

    def 'rows inside long steps are on the stated times, and follow a bead that relaxes'() {
        when:
        def result = finish(relaxing(Time.until(4)).output(Output.defaults().withSample(0.004)))

        then:
        result.history('x').times() == (0..1000).collect { it * 0.004 as double }
        result.steps() < 250
        worst(result.history('x')) { t -> 1e-3 * (1 - Math.exp(-t)) } < IN_TIME * 1e-3
        worst(result.history('u')) { t -> return 1e-3 * Math.exp(-t) } < IN_TIME * 1e-3
    }

    def 'rows inside long steps follow a shear wave that decays'() {
        given:
        def wave = fluid(0.1).withInitialVelocity { Vec.of(0.01 * Math.sin(Math.PI * it.y), 0) }

        when:
        def result = finish(Cases.of(CHANNEL, wave, 16, 3).metric(Metric.of('u') { it.velocityAt(0.4, 0.5).x }))

        then: 'the rate of decay errs by about (k dx)² / 12, or 0.3%'
        result.history('u').size() > 2 * result.steps()
        worst(result.history('u')) { t -> return 0.01 * Math.exp(-0.1 * Math.PI**2 * t) } < 0.01 * IN_TIME
    }

    def 'stopWhen stops at its moment, and the run resumes to a later one'() {
        given:
        def until = { double share -> relaxing(Time.until(1000).withStopWhen { it.body('bead').position.x > share * 1e-3 }) }

        when:
        def results = [0.4d, 0.8d].collect { simulation(until(it), folder).resume(true).run() }

        then: 'the moment is found to a millionth of a step'
        results*.status() == [Status.FINISHED] * 2
        near(results[0].metrics().x, 0.4e-3, 1e-6)
        near(results[1].metrics().x, 0.8e-3, 1e-6)
        [results, [0.4, 0.8]].transpose().every { result, share -> Math.abs(1 - Math.exp(-result.time()) - share) < IN_TIME }
        results[1].history('x').times().take(results[0].history('x').size()) == results[0].history('x').times()
    }

    def 'a condition on a history stops at the first row that meets it'() {
        given: 'the bead is halfway at ln 2, or 0.693'
        def time = Time.until(1000).withStopWhen { it.history('x').last > 0.5e-3 }

        expect:
        finish(relaxing(time).output(Output.defaults().withSample(0.02))).time() == 0.7d
    }

    def 'a state with fewer particles steps on'() {
        given:
        def c = Cases.of(CHANNEL, fluid(1).withAcceleration(Signal.constant(Vec.of(1, 0))), 20, 3).body(disk(0.2, 0.5, 0.45).fixed())
        def whole = Cases.advance(Cases.start(c), 0.05)
        int count = whole.particles()
        def kept = (0..<count).findAll { it % 41 != 7 }
        def saved = whole.save().collectEntries { name, values ->
            int lanes = values.length.intdiv(count)
            [name, values.length in [count, LANES * count] ? kept.collectMany { values[lanes * it..<lanes * (it + 1)] } as double[] : values]
        }

        when:
        def thinned = Cases.advance(Solver.restore(c.build(), 1, saved), 3)

        then: 'as closely as two clouds of four spacings to a radius agree'
        thinned.particles() == kept.size()
        near(thinned.flow().velocityAt(0.5, 0.8), Cases.advance(whole, 3).flow().velocityAt(0.5, 0.8), 0.04)
    }

    def 'a step that nothing can save ends with a diagnosis: #what'() {
        when:
        def result = Simulation.of(change(Cell.of(Time.until(1), false)).build()).threads(1).run()

        then:
        result.status() == Status.DIVERGED
        Math.abs(result.time() - 0.3) < 1e-3
        result.failure().get().message() =~ /at t = 0\.3.*check (its|the) units/
        result.metrics().keySet().containsAll(['x', 'u'])

        where:
        what                   | change
        'a huge force'         | { it.force(pushed('bead') { body, t -> t > 0.3 ? 1e60 : 0 }) }
        'a huge acceleration'  | { it.fluid(fluid(1).withAcceleration { t -> Vec.of(t > 0.3 ? 1e200 : 0, 0) }) }
    }

    /** The bead creeps towards a trap at x = 0.001, as 1 - exp(-t). */
    private Case.Builder relaxing(Time time) {
        Cell.of(time, true).force(pushed('bead') { body, t -> (1e-3 - body.position.x) / mobility })
    }

    private static double worst(History history, Closure exact) {
        [history.times(), history.values()].transpose().collect { double t, double value -> Math.abs(value - exact(t)) }.max()
    }
}
