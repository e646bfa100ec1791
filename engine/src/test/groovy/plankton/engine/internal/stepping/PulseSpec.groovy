package plankton.engine.internal.stepping

import static plankton.engine.internal.Cases.disk
import static plankton.engine.internal.Cases.finish
import static plankton.engine.internal.Cases.fluid
import static plankton.engine.internal.Cases.near
import static plankton.engine.internal.Cases.pushed
import static plankton.engine.internal.Cases.solve

import plankton.engine.geometry.Shape
import plankton.engine.geometry.Vec
import plankton.engine.internal.Cases
import plankton.engine.internal.Cell
import plankton.engine.model.Body
import plankton.engine.model.Boundary
import plankton.engine.model.Case
import plankton.engine.model.Domain
import plankton.engine.model.Metric
import plankton.engine.model.Output
import plankton.engine.model.PairForce
import plankton.engine.model.Profile
import plankton.engine.model.Side
import plankton.engine.model.Signal
import plankton.engine.model.Time
import plankton.engine.plugin.PairForceLaw
import plankton.engine.plugin.PairLoad
import plankton.engine.plugin.PairView
import plankton.engine.plugin.SurfaceSlip
import spock.lang.Specification

/** A weak flow is linear, so a pulse moves a free body as far as the steady flow would in the time that the pulse lasts. */
class PulseSpec extends Specification {
    static final double END = 700
    static final double WIDTH = END / 10_000

    /** The pressure filter weakens in short steps, so the two flows differ by a part of the error of so few particles. */
    static final double FILTER = 0.03

    /** Even steps that saw the pulse would be 10,000 at the least. */
    static final int FEW = 400

    static class Pull implements PairForceLaw {
        Closure<Double> strength

        PairLoad apply(PairView pair) {
            PairLoad.of(Vec.of(strength.call(pair.time), 0))
        }
    }

    /** Along the surface of the egg, from its front to its back. */
    static class Stroke implements SurfaceSlip {
        Closure<Double> strength

        Vec at(Vec point, double t) {
            Vec.of(-point.y / (0.19d * 0.19d), point.x / (0.24d * 0.24d)).unit() * (point.y * strength.call(t))
        }
    }

    def 'a pulse in #driver at t = #start is seen, and costs few steps'() {
        given:
        double speed = finish(driven(driver) { 1d }.time(Time.steady())).metrics().u

        when:
        def result = finish(driven(driver) { double t -> t >= start && t < start + WIDTH ? 1d : 0d })

        then:
        speed != 0
        near(result.metrics().shift, speed * WIDTH, FILTER)
        result.steps() < FEW

        where:
        driver << ['a force', 'a pair law', 'a prescribed motion', 'a wall', 'an inflow', 'a slip', 'the acceleration']
        start << new Random(11).doubles(7, 1, 0.95 * END).toArray().toList()
    }

    def 'in creeping flow a pulse at #start is integrated exactly'() {
        when:
        def result = finish(Cell.of(Time.until(END), true).force(pushed('bead') { body, t -> t >= start && t < start + WIDTH ? 1 : 0 }))

        then: 'but for the tolerance of the solves'
        near(result.metrics().x, Cell.mobility() * WIDTH, 2e-3)
        result.steps() < FEW / 4

        where:
        start << [0d, 0.3 * WIDTH, END / 2, END - WIDTH]
    }

    def 'a Gaussian pulse at #centre is seen'() {
        given:
        double speed = finish(driven('a force') { 1d }.time(Time.steady())).metrics().u

        when:
        def result = finish(driven('a force') { double t -> Math.exp(-Math.PI * ((t - centre) / WIDTH)**2) }, FEW)

        then:
        near(result.metrics().shift, speed * WIDTH, FILTER)
        result.steps() < FEW

        where:
        centre << [83.71d, 512.345d]
    }

    def 'a shorter time between rows shows a shorter pulse, at #start'() {
        given:
        double width = WIDTH / 4
        def c = Cell.of(Time.until(END), true).force(pushed('bead') { body, t -> t >= start && t < start + width ? 1 : 0 })

        expect:
        near(solve(c.output(Output.defaults().withSample(width))).flow().body('bead').position.x, Cell.mobility() * width, 2e-3)

        where:
        start << new Random(5).doubles(4, 1, 0.95 * END).toArray().toList()
    }

    def 'a pulse of #pulse times the drag is seen in a stiff trap that tows a bead, #how'() {
        given: 'the bead relaxes in a hundredth of the pulse, and then leads the trap by the extra force over the stiffness'
        double speed = 0.05 / END
        double stiffness = 100 / WIDTH / Cell.MOBILITY
        double extra = pulse * speed / Cell.MOBILITY
        def trap = { body, t -> stiffness * (speed * t - body.position.x) }
        def kick = { body, t -> t >= 431.7 && t < 431.7 + WIDTH ? extra : 0 }
        def c = Cell.of(Time.until(END), true)
        (together ? [{ body, t -> trap(body, t) + kick(body, t) }] : [trap, kick]).each { c.force(pushed('bead', it)) }
        def leads = []

        when:
        def solver = solve(c) { leads << it.body('bead').position.x - speed * it.time }

        then: 'a stiff relaxation overshoots a little in steps of second order'
        near(leads.max() * stiffness, extra * (1 - 1 / pulse), 0.1)
        solver.steps() < FEW

        where:
        how                  | together | pulse
        'as a second law'    | false    | 10
        'as part of its law' | true     | 10
        'as part of its law' | true     | 1000
    }

    /** An egg in a channel, and one thing that drives it with a strength that depends on time. */
    private static Case.Builder driven(String driver, Closure<Double> strength) {
        def weak = { double t -> strength(t) / 1000 }
        def egg = Body.of('egg', Shape.ellipse(0.24, 0.19)).withPosition(Vec.of(0.55, 0.45))
        def box = Domain.of(1.5, 1).withPeriodicX()
        def c = Cases.of(box, fluid(0.3), 18, END)
            .metric(Metric.of('shift') { it.body('egg').position.x - 0.55 }).metric(Metric.of('u') { it.body('egg').velocity.x })
        def parabola = { Vec point, double across, Vec direction, double t -> direction * (across * (1 - across) * weak(t)) } as Profile
        def open = Domain.of(1.5, 1).withBoundary(Side.LEFT, new Boundary.Inflow(parabola)).withBoundary(Side.RIGHT, new Boundary.FreeOutflow())
        def drivers = [
            'a force': { c.force(pushed('egg') { body, t -> weak(t) }) },
            'a pair law': {
                c.pairForce(PairForce.of('pull', new Pull(strength: weak)).withRange(0.3).withBetween('egg', 'bottom'))
            },
            'a prescribed motion': { c.body(disk(0.17, 1.25, 0.5, 'paddle').fixed().withPrescribedVelocity { t -> Vec.of(weak(t), 0) }) },
            'a wall': { c.domain(box.withBoundary(Side.TOP, new Boundary.Wall({ t -> Vec.of(weak(t), 0) } as Signal))) },
            'an inflow': { c.domain(open) },
            'a slip': { egg = egg.withSlip(new Stroke(strength: weak)) },
            'the acceleration': { c.fluid(fluid(0.3).withAcceleration { t -> Vec.of(weak(t), 0) }) },
        ]
        drivers[driver]()
        c.body(egg)
    }
}
