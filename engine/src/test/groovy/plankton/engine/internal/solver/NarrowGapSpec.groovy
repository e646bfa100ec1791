package plankton.engine.internal.solver

import static plankton.engine.internal.Cases.disk
import static plankton.engine.internal.Cases.fluid
import static plankton.engine.internal.Cases.near

import plankton.engine.geometry.Shape
import plankton.engine.geometry.Vec
import plankton.engine.internal.Cases
import plankton.engine.internal.bodies.NearbySolids
import plankton.engine.laws.Forces
import plankton.engine.model.Body
import plankton.engine.model.Case
import plankton.engine.model.Domain
import plankton.engine.model.Force
import plankton.engine.model.PairForce
import plankton.engine.model.Signal
import plankton.engine.plugin.Load
import spock.lang.Specification

/** A body beside a wall, in creeping flow. The resistances of a disk are those of Jeffrey and Onishi, with cosh a = 1 + gap / R. */
class NarrowGapSpec extends Specification {
    static final double RADIUS = 0.2
    static final double SPACING = 0.05
    static final double FORCE = 100

    def 'a disk sinks against the exact resistance, down to a hundredth of a spacing'() {
        given:
        def solver = Cases.start(lubricated(disk(RADIUS, 1, RADIUS + SPACING), 10).force(Force.of('weight', { b, t -> Load.of(Vec.of(0, -FORCE)) }, 'disk')))
        def body = solver.flow().body('disk')

        when:
        def ratios = [0.5, 0.2, 0.05, 0.01].collect { spacings ->
            while (body.position.y - RADIUS > spacings * SPACING && solver.time() < 10) {
                solver.step(10)
            }
            double a = angle(body.position.y - RADIUS)
            -4 * Math.PI * body.velocity.y / (a - Math.tanh(a)) / FORCE
        }

        then: 'the part that the particles give, and may get wrong, falls as the gap to the power 3/2'
        [ratios, [0.35, 0.09, 0.02, 0.02]].transpose().every { ratio, share -> near(ratio, 1, share) }
        isClear(solver)
        solver.warnings().empty
    }

    def 'a disk that #what a wall, a hundredth of a spacing away, meets the exact resistance'() {
        given:
        double gap = SPACING / 100
        double a = angle(gap)
        def moving = disk(RADIUS, 1, RADIUS + gap).withPrescribedVelocity(Signal.constant(Vec.of(speed, 0))).withPrescribedSpin(Signal.constant(rim / RADIUS))

        when:
        Load load = Cases.solve(lubricated(moving, 1)).loadShares('disk').values().sum()

        then: 'the particles give a fifth of it, and may be wrong by a quarter of that'
        near(Vec.of(load.force.x, load.torque.z / RADIUS), Vec.of(speed / a, rim / Math.tanh(a)) * (-4 * Math.PI), 0.05)

        where:
        what           | speed | rim
        'slides along' | 0.01d | 0d
        'spins beside' | 0d    | 0.01d
        'rolls along'  | 0.01d | -0.01d
    }

    def 'a #name comes to rest on a wall with no fluid trapped, and can be pulled off again'() {
        given:
        def body = Body.of('body', shape).withPosition(Vec.of(1, height)).withAngle(tilt)
        def c = lubricated(body, 2).pairForce(PairForce.of('contact', Forces.contact()))
            .force(Force.of('pull', { b, t -> Load.of(Vec.of(0, t <= 1 ? -FORCE : FORCE)) }, 'body'))
        def solver = Cases.start(c)
        def view = solver.flow().body('body')

        when:
        Cases.advance(solver, 1) { assert isClear(solver) }
        def shares = solver.loadShares('body')

        then:
        shares.contact.force.y > FORCE / 2
        near(shares.contact.force + shares.lubrication.force, Vec.of(0, FORCE), 0.01)

        when:
        while (view.position.y < height + SPACING && solver.time() < 2) {
            solver.step(2)
        }

        then:
        view.position.y >= height + SPACING
        isClear(solver)

        where:
        name    | shape                     | height | tilt
        'disk'  | Shape.circle(RADIUS)      | 0.215  | 0
        'block' | Shape.rectangle(0.2, 0.2) | 0.12   | 0.05
    }

    def 'flow past a disk #gap spacings from a wall settles'() {
        given:
        def solver = Cases.start(Cases.of(Cases.CHANNEL, fluid(0.1).withHeldMeanVelocity(Vec.of(0.1, 0)), 20, 20)
            .body(disk(RADIUS, 0.5, RADIUS + gap * SPACING).fixed()))
        def drag = { solver.flow().body('disk').fluidForce.x }

        when:
        Cases.advance(solver, 10)
        double halfway = drag()
        Cases.advance(solver, 20)

        then:
        halfway > 0
        near(drag(), halfway, 0.005)

        where:
        gap << [0.25, 0.5, 1.2]
    }

    def 'a film of #gap spacings is squeezed out no faster than continuity says'() {
        given: 'half of the film leaves by each end, with a parabolic profile'
        double sinking = 1e-4
        double peak = 1.5 * sinking * 0.25 / (gap * SPACING)
        def block = Body.of('block', Shape.rectangle(0.5, 0.2)).withPosition(Vec.of(0.5, 0.1 + gap * SPACING))
            .withPrescribedVelocity(Signal.constant(Vec.of(0, -sinking))).withPrescribedSpin(Signal.constant(0d))
        def solver = Cases.start(Cases.of(Cases.CHANNEL, fluid(0.01), 20, 20).body(block))

        when: 'viscosity has crossed the film, before which the flow round the corners is inviscid and singular'
        Cases.advance(solver, 1)
        Cases.advance(solver, 20) { assert topSpeed(solver) < peak }

        then: 'a film that its one row of particles cannot carry out is warned of'
        topSpeed(solver) > sinking || solver.warnings().any { it.contains('could not keep its volume') }

        where:
        gap << [1.2, 1.5, 2]
    }

    def 'bodies that touch without a pair law stop the run, with the advice to add one'() {
        given:
        def c = Cases.of(Cases.PERIODIC, fluid(1), 20, 1).body(disk(0.15, 0.33, 0.5, 'a')).body(disk(0.15, 0.67, 0.5, 'b'))
            .force(Force.of('pull', { b, t -> Load.of(Vec.of(FORCE, 0)) }, 'a')).force(Force.of('pull', { b, t -> Load.of(Vec.of(-FORCE, 0)) }, 'b'))

        when:
        Cases.solve(c)

        then:
        def breakdown = thrown(Breakdown)
        breakdown.message.contains("'a' touches 'b'")
        breakdown.message.contains('add pairForce lubrication() and pairForce contact()')
    }

    private static Case.Builder lubricated(Body body, double end) {
        Cases.of(Domain.of(2, 1).withPeriodicX(), fluid(1), Math.round(1 / SPACING) as int, end).body(body)
            .pairForce(PairForce.of('lubrication', Forces.lubrication()))
    }

    private static double topSpeed(Solver solver) {
        def frame = solver.frame()
        (0..<solver.particles()).collect { Math.hypot(frame.u()[it], frame.v()[it]) }.max()
    }

    private static double angle(double gap) {
        double cosh = 1 + gap / RADIUS
        Math.log(cosh + Math.sqrt(cosh * cosh - 1))
    }

    /** Whether every particle is in the fluid. */
    private static boolean isClear(Solver solver) {
        def layout = Cases.spaceOf(solver).layout
        def nearby = new NearbySolids()
        (0..<solver.particles()).every { layout.solids.clearance(layout.particles.x[it], layout.particles.y[it], SPACING, nearby) > 0 }
    }
}
