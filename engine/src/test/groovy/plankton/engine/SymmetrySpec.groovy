package plankton.engine

import plankton.engine.geometry.Shape
import plankton.engine.geometry.Vec
import plankton.engine.laws.Criteria
import plankton.engine.model.Body
import plankton.engine.model.Case
import plankton.engine.model.Domain
import plankton.engine.model.Fluid
import plankton.engine.model.Metric
import plankton.engine.model.Resolution
import plankton.engine.model.Signal
import plankton.engine.model.Time
import spock.lang.Shared
import spock.lang.Specification

/** A heavy triangle is driven through a periodic box past a fixed disk. The laws of motion know no direction and no origin. */
class SymmetrySpec extends Specification {
    static final double SPACING = 1d / 28

    @Shared
    Map<String, Double> plain = solve({ it }, Vec.ZERO, Vec.ZERO)

    def 'a case that is #what gives the answer that is #what'() {
        when:
        def other = solve(map, shift, origin)

        then: 'the particles lie differently, so they agree as closely as the discretisation allows'
        Math.hypot(other.dx - plain.dx, other.dy - plain.dy) < 0.03 * Math.hypot(plain.dx, plain.dy)
        Math.hypot(other.fx - plain.fx, other.fy - plain.fy) < 0.03 * Math.hypot(plain.fx, plain.fy)
        Math.abs(other.turn - plain.turn) < 0.1 * Math.abs(plain.turn)

        where:
        what                              | map                     | shift              | origin
        'mirrored in x'                   | { Vec.of(-it.x, it.y) } | Vec.of(1, 0)       | Vec.ZERO
        'mirrored in the diagonal'        | { Vec.of(it.y, it.x) }  | Vec.ZERO           | Vec.ZERO
        'shifted across a periodic corner' | { it }                 | Vec.of(0.61, 0.33) | Vec.ZERO
        'shifted with its box'            | { it }                  | Vec.of(-700, 40)   | Vec.of(-700, 40)
    }

    /** Solves the case under a map that is its own inverse, and maps the answer back. */
    static Map<String, Double> solve(Closure<Vec> map, Vec shift, Vec origin) {
        double handedness = map(Vec.of(1, 0)).cross(map(Vec.of(0, 1))).z
        def corners = [Vec.of(0.2, 0.5), Vec.of(0.52, 0.62), Vec.of(0.25, 0.8)].collect { map(it) + shift }
        def triangle = Body.of('triangle', Shape.polygon(corners)).withDensity(2)
        def centre = map(Vec.of(0.65, 0.27)) + shift - origin
        def disk = Body.of('disk', Shape.circle(0.14)).withPosition(Vec.of(centre.x % 1, centre.y % 1) + origin).fixed()
        def moved = { run -> map(run.body('triangle').position - triangle.position()) }
        def drag = { run -> map(run.body('disk').fluidForce) }
        def c = Case.builder('symmetry')
                .domain(Domain.of(1, 1).withOrigin(origin).withPeriodicX().withPeriodicY())
                .fluid(Fluid.ofDensity(1).withKinematicViscosity(0.05).withAcceleration(Signal.constant(map(Vec.of(0.1, 0.03)))))
                .body(triangle).body(disk)
                .resolution(Resolution.of(SPACING).withRefinement(1.5).withCriterion(Criteria.distanceTo('triangle', 'disk')))
                .time(Time.until(2))
                .metric(Metric.of('dx') { moved(it).x }).metric(Metric.of('dy') { moved(it).y })
                .metric(Metric.of('fx') { drag(it).x }).metric(Metric.of('fy') { drag(it).y })
                .metric(Metric.of('turn') { it.body('triangle').angle.multiply(handedness) })
        Simulation.of(c.build()).threads(1).run().tap { assert it.status() == Status.FINISHED }.metrics()
    }
}
