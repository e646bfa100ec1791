package plankton.engine.internal.solver

import static plankton.engine.internal.Cases.disk

import plankton.engine.geometry.Shape
import plankton.engine.geometry.Vec
import plankton.engine.internal.Cases
import plankton.engine.laws.Forces
import plankton.engine.model.Body
import plankton.engine.model.Boundary
import plankton.engine.model.Domain
import plankton.engine.model.PairForce
import plankton.engine.model.Profile
import plankton.engine.model.Side
import plankton.engine.model.Signal
import plankton.engine.model.Time
import spock.lang.Specification

/** Gaps of 0.4 spacings, with lubrication. */
class PocketsSpec extends Specification {
    static final Domain CLOSED = Domain.of(2, 1)
    static final Domain FED = CLOSED.withBoundary(Side.LEFT, new Boundary.Inflow(Profile.parabolic(1))).withBoundary(Side.RIGHT, new Boundary.FreeOutflow())

    def '#what stops the run, and names the gap'() {
        when:
        warnings(domain, body)

        then:
        def breakdown = thrown(Breakdown)
        breakdown.message.contains("the fluid must pass the gap between 'disk' and ")
        breakdown.message.contains('State an accuracy')

        where:
        what                           | domain | body
        'a plug in a closed channel'   | CLOSED | moving(disk(0.46, 1, 0.5), 1, 0, 0)
        'an inflow onto a fixed plug'  | FED    | disk(0.46, 1, 0.5).fixed()
    }

    def '#what shuts in nothing that is squeezed'() {
        expect:
        warnings(domain, body).every { !it.contains('shut in') }

        where:
        what                              | domain                 | body
        'a plug that only spins'          | CLOSED                 | moving(disk(0.46, 1, 0.5), 0, 0, 1)
        'a plug that goes with the flow'  | FED                    | moving(disk(0.46, 1, 0.5), 1, 0, 0)
        'a plug in a periodic channel'    | CLOSED.withPeriodicX() | moving(disk(0.46, 1, 0.5), 1, 0, 0)
        'a block that sinks'              | CLOSED                 | moving(Body.of('block', Shape.rectangle(1, 0.4)).withPosition(Vec.of(1, 0.24)), 0, -1, 0)
    }

    def 'a disk that is pressed into a corner is warned of'() {
        expect:
        warnings(CLOSED, moving(disk(0.36, 0.4, 0.4), -1, -1, 0)).any { it.contains('shut in') }
    }

    private static Body moving(Body body, double u, double v, double spin) {
        body.withPrescribedVelocity(Signal.constant(Vec.of(u, v))).withPrescribedSpin(Signal.constant(spin))
    }

    private static List<String> warnings(Domain domain, Body body) {
        def solver = Cases.start(Cases.of(domain, Cases.fluid(1).withCreeping(true), 10, 1).time(Time.steady()).body(body)
            .pairForce(PairForce.of('lubrication', Forces.lubrication())))
        solver.settle()
        solver.warnings()
    }
}
