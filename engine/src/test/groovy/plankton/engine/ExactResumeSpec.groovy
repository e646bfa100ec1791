package plankton.engine

import static plankton.engine.Runs.outcome
import static plankton.engine.Runs.simulation
import static plankton.engine.Runs.stopAt
import static plankton.engine.internal.Cases.CHANNEL
import static plankton.engine.internal.Cases.PERIODIC
import static plankton.engine.internal.Cases.fluid
import static plankton.engine.internal.Cases.pushed

import java.nio.file.Path
import plankton.engine.geometry.Shape
import plankton.engine.geometry.Vec
import plankton.engine.internal.Cases
import plankton.engine.laws.Criteria
import plankton.engine.model.Body
import plankton.engine.model.Case
import plankton.engine.model.Metric
import plankton.engine.model.NoSlip
import plankton.engine.model.Numerics
import plankton.engine.model.Output
import plankton.engine.model.Resolution
import plankton.engine.model.Scheme
import plankton.engine.model.Time
import spock.lang.Specification
import spock.lang.TempDir

class ExactResumeSpec extends Specification {
    @TempDir
    Path folder

    def 'a run with #what that is stopped again and again ends as an unbroken one'() {
        given:
        def (unbroken, broken) = ['unbroken', 'broken'].collect { folder.resolve(it) }
        def whole = simulation(change(towed()), unbroken).run()
        int steps = whole.steps()

        when:
        [1, 2, 3, *(5..<steps).step(1 + steps.intdiv(7))].each { stopAt(simulation(change(towed()), broken).resume(true), it) }
        simulation(change(towed()), broken).resume(true).run()

        then:
        whole.status() == Status.FINISHED
        steps > 10
        outcome(broken) == outcome(unbroken)

        where:
        what                  | change
        'a moving body'       | { it }
        'a stiff trap'        | { it.force(pushed('egg') { body, t -> 1e11 * (0.5 + 0.2 * t - body.position.x) }) }
        'a pulse'             | { it.force(pushed('egg') { body, t -> t > 0.3 && t < 0.31 ? 1 : 0 }) }
        'creeping flow'       | { it.fluid(fluid(0.05).withCreeping(true)) }
        'a sound speed'       | { it.numerics(Numerics.automatic().withSoundSpeed(5)) }
        'a periodic box'      | { it.domain(PERIODIC) }
        'a condition to stop' | { it.time(Time.until(9).withStopWhen { run -> run.body('egg').position.x > 0.6 }) }
        'the scheme of the paper' | { it.numerics(Numerics.automatic().withScheme(Scheme.PREDICTOR_CORRECTOR).withNoSlip(NoSlip.GHOSTS)) }
    }

    def 'a #site that fails at #time in a #kind run costs no step, and no sample is missed or seen twice'() {
        given:
        def (unbroken, broken) = ['unbroken', 'broken'].collect { folder.resolve(it) }
        def watched = { Trap trap ->
            def c = kind == 'steady' ? towed().time(Time.steady()) : towed().time(Time.until(0.3))
            c.metric(Metric.of('x') { trap.pass('metric', it.time()); it.body('egg').position.x })
                .observer { trap.pass('first observer', it.time()) }.observer { trap.pass('second observer', it.time()) }
        }
        def (idle, armed, mended) = [new Trap(), new Trap(site: site, from: time), new Trap()]
        def notices = []
        simulation(watched(idle), unbroken).run()

        when:
        def failed = simulation(watched(armed), broken).run()
        Runs.telling(simulation(watched(mended), broken).resume(true), notices).run()

        then:
        failed.status() == Status.DIVERGED
        notices.any { it.startsWith('Resuming at') }
        outcome(broken) == outcome(unbroken)
        (armed.passed + mended.passed).findAll { it.contains('observer') } == idle.passed.findAll { it.contains('observer') }

        where:
        kind     | site              | time
        'timed'  | 'metric'          | 0.15
        'timed'  | 'second observer' | 0.15
        'timed'  | 'first observer'  | 0.3
        'steady' | 'second observer' | 0
    }

    /** Throws at one site from a time on, and notes the calls that pass. */
    static class Trap {
        transient String site
        transient double from
        transient List<String> passed = []

        void pass(String here, double time) {
            assert here != site || time < from
            passed << "$here at $time".toString()
        }
    }

    private static Case.Builder towed() {
        Cases.of(CHANNEL, fluid(0.05), 16, 0.8).body(Body.of('egg', Shape.ellipse(0.22, 0.15)).withPosition(Vec.of(0.5, 0.45)).withAngle(0.4))
            .force(pushed('egg') { body, t -> 0.2 }).output(Output.defaults().withSample(0.05).withEvery(0.3).withProbe('beside', Vec.of(0.2, 0.85)))
            .resolution(Resolution.of(1d / 16).withRefinement(1.5).withCriterion(Criteria.errorEstimate()))
    }
}
