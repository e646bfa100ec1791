package plankton.engine.laws

import static plankton.engine.internal.Cases.near

import plankton.engine.geometry.Shape
import plankton.engine.geometry.Vec
import plankton.engine.internal.Cases
import plankton.engine.model.Body
import plankton.engine.model.Case
import plankton.engine.model.Force
import plankton.engine.model.InvalidCaseException
import plankton.engine.model.PairForce
import plankton.engine.plugin.Load
import spock.lang.Specification

/** contact(range:), on a body that is pressed on the floor in creeping flow. */
class RoughnessSpec extends Specification {
    static final double RANGE = 0.004

    def 'a #name is held at over half the range while its load grows a millionfold'() {
        given:
        def load = { t -> Math.pow(10, 6 * Math.max(0, t - 1)) }
        def c = onFloor(shape, tilt, 2 * RANGE).force(Force.of('press', { b, t -> Load.of(Vec.of(0, -load(t))) }, 'body'))
        def gaps = []

        when:
        def solver = Cases.solve(c) { flow ->
            def body = flow.body('body')
            gaps << body.position.y + shape.rotated(body.angle).bounds().minY()
        }

        then:
        gaps.min() > RANGE / 2
        gaps.last() < 0.51 * RANGE
        near(solver.loadShares('body').contact.force.y, 1e6, 0.01)

        where:
        name           | shape                     | tilt
        'disk'         | Shape.circle(0.2)         | 0d
        'tilted block' | Shape.rectangle(0.4, 0.2) | 0.02d
    }

    def 'it does nothing beyond its range'() {
        expect:
        Cases.solve(onFloor(Shape.circle(0.2), 0, 1.001 * RANGE)).loadShares('body').contact.force == Vec.ZERO
    }

    def 'a start within half the range is refused'() {
        when:
        onFloor(Shape.circle(0.2), 0, RANGE / 4).build()

        then:
        def e = thrown(InvalidCaseException)
        e.message.contains("'body' and 'bottom' start 0.001 m apart, but 'contact' holds surfaces at least 0.002 m apart")
    }

    private static Case.Builder onFloor(Shape shape, double tilt, double gap) {
        def body = Body.of('body', shape).withAngle(tilt).withPosition(Vec.of(0.5, gap - shape.rotated(tilt).bounds().minY()))
        Cases.of(Cases.CHANNEL, Cases.fluid(1).withCreeping(true), 12, 2).body(body).pairForce(PairForce.of('contact', Forces.contact(RANGE)))
    }
}
