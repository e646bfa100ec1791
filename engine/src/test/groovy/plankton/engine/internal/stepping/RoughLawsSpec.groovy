package plankton.engine.internal.stepping

import static plankton.engine.internal.Cases.finish
import static plankton.engine.internal.Cases.near
import static plankton.engine.internal.Cases.pushed

import plankton.engine.Result
import plankton.engine.geometry.Vec
import plankton.engine.internal.Cell
import plankton.engine.model.Case
import plankton.engine.model.Force
import plankton.engine.model.Output
import plankton.engine.model.Time
import plankton.engine.plugin.BodyView
import plankton.engine.plugin.ForceLaw
import plankton.engine.plugin.Load
import plankton.engine.plugin.RunView
import spock.lang.Shared
import spock.lang.Specification

/** Laws that are no smooth function of time and state. The run lasts far longer than the fluid remembers. */
class RoughLawsSpec extends Specification {
    static final double END = 200
    static final double FORCE = 2e-3

    /** A rough law may cost a few steps for each of the 400 rows, and no more. */
    static final int MOST_STEPS = 2000

    @Shared
    double mobility = Cell.mobility()

    /** Holds a force from one step to the next, and adds up its impulse. */
    static class Held implements ForceLaw {
        Closure<Double> next
        double force = FORCE
        double impulse
        double last

        Load apply(BodyView body, double t) {
            Load.of(Vec.of(force, 0))
        }

        void afterStep(RunView run) {
            impulse += force * (run.time - last)
            last = run.time
            force = next(force, run.time)
        }
    }

    def 'a law that draws random numbers whenever it is asked acts by its mean, creeping: #creeping'() {
        given:
        def random = new Random(3)

        when:
        def result = bounded(Cell.of(Time.until(END), creeping).force(pushed('bead') { body, t -> return 2 * FORCE * random.nextDouble() }))

        then: 'the mean of 400 even draws has a deviation of 3%'
        near(result.metrics().x, mobility * FORCE * END, 0.1)
        result.history('u').max > 1.5 * mobility * FORCE

        where:
        creeping << [true, false]
    }

    def 'a law that #what after a step moves the bead by its impulse, creeping: #creeping'() {
        given:
        def law = new Held(next: rule.curry(new Random(8)))

        when:
        def result = bounded(Cell.of(Time.until(END), creeping).force(Force.of('held', law, 'bead')))

        then: 'to half a percent of the way that a steady force would take it'
        result.history('u').min < 0
        Math.abs(result.metrics().x - mobility * law.impulse) < 0.005 * mobility * FORCE * END

        where:
        what                   | creeping | rule
        'draws a force'        | true     | { random, force, t -> FORCE * (0.5d + random.nextGaussian()) }
        'draws a force'        | false    | { random, force, t -> FORCE * (0.5d + random.nextGaussian()) }
        'tumbles now and then' | true     | { random, force, t -> random.nextDouble() < 0.02 ? -force : force }
        'tumbles now and then' | false    | { random, force, t -> random.nextDouble() < 0.02 ? -force : force }
    }

    def 'an observer steers a law from the row at which it acts, creeping: #creeping'() {
        given: 'it turns the bead back at the row of t = 62'
        double force = FORCE
        def c = Cell.of(Time.until(END), creeping).output(Output.defaults().withSample(2)).force(pushed('bead') { body, t -> force })
            .observer { run -> force = run.body('bead').position.x > 61 * mobility * FORCE ? -FORCE : force }

        expect: 'a row sooner or later would be 5%'
        near(bounded(c).metrics().x, mobility * FORCE * (2 * 62 - END), 0.01)

        where:
        creeping << [true, false]
    }

    def 'a force by the sign of the position holds the bead at its switch, creeping: #creeping'() {
        given:
        double target = mobility * FORCE * END / 4

        when:
        def result = bounded(Cell.of(stoppedAt(0.4 * END), creeping).force(pushed('bead') { body, t -> return FORCE * Math.signum(target - body.position.x) }))

        then: 'it may chatter by the way that it goes in two rows'
        result.history('x').since(END / 3).values().every { near(it, target, 0.02) }

        where:
        creeping << [true, false]
    }

    def 'a dry friction of #friction times the pull leaves #left of the way, creeping: #creeping'() {
        when:
        def result = bounded(Cell.of(stoppedAt(END / 10), creeping).force(pushed('bead') { body, t -> FORCE * (1 - friction * Math.signum(body.velocity.x)) }))

        then:
        Math.abs(result.metrics().x / (mobility * FORCE * END / 10) - left) < 0.02

        where:
        friction | left | creeping
        0.6      | 0.4  | true
        0.6      | 0.4  | false
        1.5      | 0    | true
        1.5      | 0    | false
    }

    /** With the steps of the whole run. Each one on a jump takes many solves. */
    private static Time stoppedAt(double time) {
        Time.until(END).withStopWhen { it.time >= time }
    }

    private static Result bounded(Case.Builder c) {
        finish(c, MOST_STEPS)
    }
}
