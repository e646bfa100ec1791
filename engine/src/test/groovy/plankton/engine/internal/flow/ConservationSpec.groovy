package plankton.engine.internal.flow

import static plankton.engine.internal.Cases.CLOSED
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
import plankton.engine.laws.Slips
import plankton.engine.model.Body
import plankton.engine.model.Boundary
import plankton.engine.model.Domain
import plankton.engine.model.Numerics
import plankton.engine.model.PairForce
import plankton.engine.model.Profile
import plankton.engine.model.Resolution
import plankton.engine.model.Side
import plankton.engine.model.Signal
import plankton.engine.model.Time
import plankton.engine.plugin.FlowView
import plankton.engine.plugin.PairLoad
import spock.lang.Specification

class ConservationSpec extends Specification {
    static final Domain BOX = Domain.of(1.25, 1).withPeriodicX().withPeriodicY()
    static final double AREA = 1.25

    /** Momentum has an equation of its own, so only the solves and the changes of the cloud are left to err. */
    static final double KEPT = 0.005

    def 'a swimmer leaves its box without momentum, for a thousand viscous times'() {
        given:
        def swimmer = disk(0.22, 0.4, 0.5).withAngle(0.6).withDensity(3).withSlip(Slips.squirmer(0.004, -0.003))
        def momenta = []

        when:
        def flow = solve(Cases.of(BOX, fluid(2), 20, 500).body(swimmer)) { momenta << momentum(it).length() }.flow()

        then:
        flow.body('disk').velocity.length() > 0.001
        momenta.max() < KEPT * AREA * flow.body('disk').velocity.length()
    }

    def 'a force on a body and its opposite on the fluid leave no momentum'() {
        given:
        def plate = Body.of('plate', Shape.ellipse(0.28, 0.16)).withPosition(Vec.of(0.6, 0.5)).withAngle(0.5).withDensity(0.4)
        def against = fluid(1).withAcceleration(Signal.constant(Vec.of(-0.05 / (AREA - plate.shape().area()), 0)))

        when:
        def flow = solve(Cases.of(BOX, against, 20, 200).body(plate).force(pushed('plate') { body, t -> 0.05 })).flow()

        then:
        flow.body('plate').position.x > 0.8
        momentum(flow).length() < KEPT * AREA * flow.body('plate').velocity.length()
    }

    def 'a thrown block ends at the speed of the whole box, in a run of #end s'() {
        given:
        def thrown = Vec.of(0.02, -0.01) / end
        def block = Body.of('block', Shape.rectangle(0.4, 0.3)).withPosition(Vec.of(0.6, 0.5)).withDensity(6).withInitialVelocity(thrown)

        when:
        def body = solve(Cases.of(BOX, fluid(0.5), 20, end).body(block)).flow().body('block')

        then:
        near(body.velocity, thrown * (body.mass / (body.mass + AREA - body.area)), KEPT)

        where:
        end << [5d, 5000d]
    }

    def 'a trap of stiffness #stiffness bears #times times the force on the fluid, #moment'() {
        given: 'the fluid is so viscous that the whole box swings as one mass, with a loss of 0.2% in half a period'
        def c = Cases.of(BOX, fluid(10).withAcceleration(Signal.constant(Vec.of(0.005, 0))), 20, end).body(disk(0.2, 0.5, 0.5))
            .force(pushed('disk') { body, t -> stiffness * (0.5 - body.position.x) })

        when:
        def body = solve(c).flow().body('disk')

        then:
        near(stiffness * (body.position.x - 0.5), times * 0.005 * (AREA - body.area), KEPT)

        where:
        moment                | stiffness | end                             | times
        'after half a period' | 0.3d      | Math.PI * Math.sqrt(AREA / 0.3) | 2
        'once it is at rest'  | 1e8d      | 50d                             | 1
    }

    def 'a bond of stiffness #stiffness passes momentum on, and makes none'() {
        given:
        def c = Cases.of(BOX, fluid(0.2), 22, 5).body(disk(0.18, 0.3, 0.5, 'a').withDensity(5).withInitialVelocity(Vec.of(0.01, 0)))
            .body(disk(0.18, 0.86, 0.5, 'b')).pairForce(PairForce.of('bond') { PairLoad.of(it.normal * (stiffness * (0.2 - it.gap))) }.withRange(0.27))

        when:
        def flow = solve(c).flow()

        then:
        near(momentum(flow), Vec.of(0.01, 0) * flow.body('a').mass, KEPT)

        where:
        stiffness << [2d, 1e8d]
    }

    def 'a flux that pulsates passes a plate and leaves by #what, at every step'() {
        given:
        def box = Domain.of(1, 1.6).withBoundary(Side.BOTTOM, new Boundary.Inflow(pulsating { 6 * it * (1 - it) })).withBoundary(Side.TOP, outflow)
        def plate = Body.of('plate', Shape.ellipse(0.22, 0.12)).withPosition(Vec.of(0.45, 0.7)).withAngle(0.5).fixed()
        def errors = []

        when:
        solve(Cases.of(box, fluid(0.1), 20, 2).body(plate)) { flow ->
            [1.2d, 1.6d].each { y -> errors << Math.abs((0..<25).sum { flow.velocityAt((it + 0.5) / 25, y).y } / 25 - flux(flow.time)) }
        }

        then: 'a percent of the peak'
        errors.max() < 0.01

        where:
        what                          | outflow
        'a free outflow'              | new Boundary.FreeOutflow()
        'an outflow of another shape' | new Boundary.Outflow(pulsating { Math.sin(Math.PI * it) / (2 / Math.PI) })
    }

    def 'a new cloud puts no spike in the load on a shaken disk, at #steps steps to a period'() {
        given:
        def shaken = disk(0.2, 0.4, 0.5).fixed().withPrescribedVelocity { t -> Vec.of(0.1 * Math.PI * Math.sin(2 * Math.PI * t), 0) }
        def solver = Cases.start(Cases.of(CLOSED, fluid(0.1), 24, 0.5).body(shaken).numerics(Numerics.automatic().withStep(1d / steps)))
        def loads = []
        def anchors = [] as Set

        when:
        Cases.advance(Cases.advance(solver, 0.1), 0.5) {
            loads << it.body('disk').fluidForce.x
            anchors << Cases.spaceOf(solver).anchor()
        }

        then: 'two clouds differ by a percent or two at five spacings to a radius, and a spike would grow as the step shrinks'
        anchors.size() > 1
        loads.collate(3, 1, false).collect { a, b, c -> Math.abs(b - (a + c) / 2) }.max() < 0.02 * loads*.abs().max()

        where:
        steps << [100, 400, 1600]
    }

    def 'a bead that slips on two patches swims within #share of its speed, at #spacings spacings to a radius'() {
        given: 'by the reciprocal theorem, only the part of the slip that goes as sin θ counts'
        def patches = { Vec point, double t ->
            double angle = Math.abs(Math.atan2(point.y, point.x))
            angle > 0.7 && angle < 2 ? Vec.of(-point.y, point.x).unit() * Math.signum(point.y) : Vec.ZERO
        }
        double exact = (Math.cos(0.7) - Math.cos(2)) / Math.PI * (Cell.WALL**2 - Cell.BEAD**2) / (Cell.WALL**2 + Cell.BEAD**2)

        expect:
        near(finish(Cell.of(Time.steady(), true, Cell.bead().withSlip(patches)).resolution(Resolution.of(Cell.BEAD / spacings))).metrics().u, exact, share)

        where: 'second order would be 1 / spacings²; a jump may cost the finest cloud twice that'
        spacings | share
        5        | 0.04
        10       | 0.01
        20       | 0.005
    }

    private static Vec momentum(FlowView flow) {
        flow.bodies.inject(flow.superficialVelocity * AREA) { sum, body -> sum + body.velocity * body.mass }
    }

    private static double flux(double t) {
        0.6 + 0.4 * Math.sin(4 * t)
    }

    private static Profile pulsating(Closure shape) {
        { Vec point, double across, Vec direction, double t -> direction * (shape(across) * flux(t)) } as Profile
    }
}
