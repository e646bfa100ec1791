package plankton.engine.internal.operators

import plankton.engine.geometry.Shape
import plankton.engine.geometry.Vec
import plankton.engine.internal.Cases
import plankton.engine.model.Body
import plankton.engine.model.Domain
import spock.lang.Shared
import spock.lang.Specification

/** By the divergence theorem, the load of a smooth stress on a body is the integral of ∇·σ over its area. */
class SurfaceLoadsSpec extends Specification {
    /** Single precision, on a field of order one, times the perimeter over the spacing. */
    static final double ROUNDING = 2e-5

    /** Chords stand for arcs that turn by up to 0.35 radians, which costs the area up to 0.35² / 24 of itself. */
    static final double CHORDS = 0.005

    @Shared
    Map<String, Cloud> clouds = [
        'a disk': cloud(Shape.circle(0.2)),
        'a square': cloud(Shape.rectangle(0.35, 0.35)),
        'a star': cloud(Cases.star(5, 0.13, 0.3)),
        'a thin plate': cloud(Shape.rectangle(0.6, 0.016)),
        'a wedge': cloud(Shape.polygon([Vec.of(0, 0), Vec.of(0.5, 0), Vec.of(0, 0.12)])),
        'a frame': cloud(Shape.rectangle(0.5, 0.5) - Shape.rectangle(0.3, 0.3)),
        'a crescent': cloud(Shape.circle(0.25) - Shape.circle(0.2).moved(0.15, 0)),
        'a half disk': cloud(Shape.circle(0.25) - Shape.rectangle(1, 1).moved(0.5, 0)),
        'a corner near a wall': cloud(Shape.rectangle(0.3, 0.3), Cases.CLOSED, Vec.of(0.5, 0.22)),
        'corners across periodic sides': cloud(Shape.rectangle(0.3, 0.3), Cases.PERIODIC, Vec.of(0.9, 0.19)),
    ]

    def 'a constant pressure puts no force on #what'() {
        expect:
        load(clouds[what]) { [0, 0, 1] }.force.length() < ROUNDING

        where:
        what << clouds.keySet()
    }

    def 'a constant pressure puts no torque on #what'() {
        expect:
        Math.abs(load(clouds[what]) { [0, 0, 1] }.torque) < ROUNDING

        where:
        what << clouds.keySet()
    }

    def 'a linear pressure gives the buoyancy of #what, through its centroid'() {
        given:
        def body = clouds[what].body
        def gradient = Vec.of(0.6, -0.8)

        when:
        def load = load(clouds[what]) { [0, 0, it.dot(gradient)] }

        then:
        Cases.near(load.force, gradient * -body.area(), CHORDS)
        Math.abs(load.torque) < CHORDS * body.area() * body.reach

        where:
        what << clouds.keySet()
    }

    def 'a rigid motion puts no load on #what'() {
        when:
        def load = load(clouds[what]) { [0.3 - it.y, it.x - 0.2, 0] }

        then:
        load.force.length() < ROUNDING
        Math.abs(load.torque) < ROUNDING

        where:
        what << clouds.keySet()
    }

    def 'in Poiseuille flow the viscous force on #what cancels that of the pressure'() {
        given:
        def body = clouds[what].body

        expect:
        load(clouds[what]) { [it.y * it.y / 2, 0, it.x] }.force.length() < CHORDS * body.area()

        where:
        what << clouds.keySet()
    }

    private static Cloud cloud(Shape shape, Domain domain = Cases.CLOSED, Vec position = Vec.of(0.48, 0.53)) {
        new Cloud(domain, Body.of('body', shape).withPosition(position).withAngle(0.3))
    }

    private static Map load(Cloud cloud, Closure<List> field) {
        def solids = cloud.space.layout.solids
        double[] loads = new double[2 * solids.freedoms() * solids.all.size()]
        cloud.space.loads().add(cloud.state(field), loads)
        solids.showLoads(loads)
        [force: cloud.body.fluidForce(), torque: cloud.body.fluidTorque().z]
    }
}
