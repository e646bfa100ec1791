package plankton.engine.geometry

import static java.lang.Math.PI
import static java.lang.Math.abs
import static java.lang.Math.sqrt
import static plankton.engine.geometry.Shape.circle
import static plankton.engine.geometry.Shape.ellipse
import static plankton.engine.geometry.Shape.rectangle

import spock.lang.Specification

/** Unions and differences against closed forms, to rounding. */
class ExactArcsSpec extends Specification {
    final point = new SurfacePoint()
    final random = new Random(3)

    def 'a round hole is a circle, also after it is turned, scaled and moved'() {
        given:
        def cell = (rectangle(5, 5) - circle(2)).rotated(0.3).scaled(0.01).moved(0.1, 0)

        expect:
        abs(cell.contours()[1].length() - 0.04 * PI) < 1e-15
        50.times {
            Vec out = Vec.of(1, 0).rotated(random.nextDouble(2 * PI))
            cell.nearest(0.1 + 0.019999 * out.x, 0.019999 * out.y, point)
            assert abs(point.distance - 1e-6) < 1e-16
            assert (Vec.of(point.normalX, point.normalY) + out).length() < 1e-13
            assert abs(point.curvature + 50) < 1e-11
            cell.contours()[1].at(random.nextDouble(), point)
            assert abs(Math.hypot(point.x - 0.1, point.y) - 0.02) < 1e-16
        }
    }

    def 'the corners of #name are where its parts cross'() {
        given:
        def contour = shape.contours()[0]
        def found = contour.corners().collect { contour.at(it, point); Vec.of(point.x, point.y) }

        expect:
        found.size() == 2
        [1, -1].every { side -> Queries.leastDistance(found, Vec.of(x, side * y)) < 1e-14 }

        where:
        name              | shape                                                | x    | y
        'two disks'       | circle(1) + circle(1).moved(1.2, 0)                  | 0.6d | 0.8d
        'a crescent'      | circle(1) - circle(1).rotated(1).moved(1.2, 0)       | 0.6d | 0.8d
        'a cut ellipse'   | ellipse(2, 1) - rectangle(4, 4).moved(3.2, 0)        | 1.2d | 0.8d
        'a bitten oval'   | ellipse(2, 1) - circle(1).moved(1.8, 0)              | 1.2d | 0.8d
    }

    def 'a capsule is smooth, however the chords of its ends lie'() {
        expect:
        20.times {
            def (left, right) = [-1, 1].collect { circle(0.5).rotated(random.nextDouble()).moved(it, 0) }
            def capsule = rectangle(2, 1) + left + right
            assert capsule.contours()[0].corners().length == 0
            assert abs(capsule.contours()[0].length() - 4 - PI) < 1e-12
            assert abs(capsule.reach() - 1.5) < 1e-12
            [0.3d, 0.9999d, 1d, 1.0001d, 1.3d].each { x ->
                assert abs(capsule.distance(x, 0.5001d) - Math.hypot(Math.max(0, x - 1), 0.5001d) + 0.5) < 1e-12
            }
        }
    }

    def 'half of an ellipse is nearest even to a point that is nearer to the half that is gone'() {
        given:
        def hollow = rectangle(6, 2).moved(0, 1) - ellipse(2, 1)

        when: 'the normal at (1.2, 0.8) passes through this point'
        hollow.nearest(1.2 - 0.9 * 0.375, -0.1, point)

        then:
        (Vec.of(point.x, point.y) - Vec.of(1.2, 0.8)).length() < 1e-13
        abs(point.distance - 0.9 * sqrt(1 + 0.375**2)) < 1e-13
    }

    def 'a ring is bounded by its outer circle'() {
        given:
        def ring = (circle(1) - circle(0.5)).rotated(0.001).moved(3, 4)

        expect:
        abs(ring.bounds().maxX() - 4) < 1e-15
        abs(ring.bounds().minY() - 3) < 1e-15
        abs(ring.reach() - 6) < 1e-14
    }

    def 'the text by which checkpoints know a shape is that of the first release'() {
        given:
        def key = circle(12) + rectangle(30, 8).moved(20, 0) - circle(6)

        expect:
        key.moved(-key.centroid()).toString() == 'polygon(3879 points, area 525.1, digest e4b43d9e955170a8)'
    }
}
