package plankton.engine.geometry

import static java.lang.Math.PI
import static java.lang.Math.abs
import static java.lang.Math.sqrt
import static plankton.engine.geometry.Shape.circle
import static plankton.engine.geometry.Shape.ellipse
import static plankton.engine.geometry.Shape.rectangle

import java.lang.management.ManagementFactory
import spock.lang.Specification

/** Shapes against closed forms. */
class ShapeSpec extends Specification {
    static final Shape ELL = polygon([[0, 0], [12, 0], [12, 6], [6, 6], [6, 18], [0, 18]])
    static final Shape RING = circle(2) - circle(1)
    static final Shape CAPSULE = rectangle(4, 2) + circle(1).moved(2, 0) + circle(1).moved(-2, 0)
    static final Shape PAIR = circle(1).moved(-3, 0) + circle(0.5).moved(12, 0)

    static Shape polygon(List<List<Number>> points) {
        Shape.polygon(points.collect { Vec.of(it[0] as double, it[1] as double) })
    }

    static SurfacePoint nearest(Shape shape, double x, double y) {
        new SurfacePoint().tap { shape.nearest(x, y, it) }
    }

    def 'the #name has the area, moment, thickness and corners of its closed form'() {
        expect:
        [1e-6d, 1d, 1e3d].each { k ->
            def placed = shape.scaled(k).rotated(0.7).moved(5 * k, -90 * k)
            assert abs(placed.area / (area * k**2) - 1) < 1e-5
            assert abs(placed.polarMoment / (moment * k**4) - 1) < 1e-5
            assert (placed.centroid - (centroid.rotated(0.7) + Vec.of(5, -90)) * k).length() < 1e-5 * k
            assert abs(placed.thickness / (thickness * k) - 1) < 0.005
            assert placed.contours()*.corners()*.length == corners
        }

        where:
        name        | shape           | area      | moment            | centroid         | thickness         | corners
        'circle'    | circle(2)       | 4 * PI    | 8 * PI            | Vec.ZERO         | 4                 | [0]
        'ellipse'   | ellipse(1, 3)   | 3 * PI    | 7.5 * PI          | Vec.ZERO         | 2                 | [0]
        'rectangle' | rectangle(6, 2) | 12        | 40                | Vec.ZERO         | 2                 | [4]
        'L'         | ELL             | 144       | 5400              | Vec.of(4.5, 7.5) | 24 - 12 * sqrt(2) | [6]
        'ring'      | RING            | 3 * PI    | 7.5 * PI          | Vec.ZERO         | 1                 | [0, 0]
        'capsule'   | CAPSULE         | 8 + PI    | 56 / 3 + 4.5 * PI | Vec.ZERO         | 2                 | [0]
        'pair'      | PAIR            | 1.25 * PI | 45.53125 * PI     | Vec.ZERO         | 1                 | [0, 0]
    }

    def 'unions and differences work at any scale'() {
        given:
        def lens = 2 * PI / 3 - sqrt(3) / 2
        def first = circle(k).moved(40 * k, 7 * k)
        def second = first.moved(0.6 * k, 0.8 * k)

        expect:
        abs((first + second).area / k**2 / (2 * PI - lens) - 1) < 1e-5
        abs((first - second).area / k**2 / (PI - lens) - 1) < 1e-5
        (first + second).contours()*.corners()*.length == [2]

        where:
        k << [1e-9d, 1e-6d, 1d, 1e4d]
    }

    def 'holes and parts far from an operation survive it, each with its own part'() {
        given:
        def plate = (0..<8).inject(rectangle(20, 2)) { shape, i -> shape - rectangle(1, 1).moved(2 * i - 7, 0) }
        def halves = plate + circle(0.2).moved(7, 0) - rectangle(0.2, 3) + rectangle(1, 1).moved(0, 9)

        expect:
        abs(halves.area - (40 - 8 - 0.4 + 1 + 0.04 * PI)) < 1e-6
        halves.contours().size() == 12
        abs((halves - rectangle(20, 4).moved(10, 0)).area - (20 - 4 - 0.2 + 1)) < 1e-9
        abs((halves + rectangle(20, 2)).area - 41) < 1e-9
    }

    def 'sides that differ by rounding alone leave no seam, and tangents no step'() {
        given:
        def left = rectangle(0.1, 0.3).moved(0.05, 0).rotated(0.4)
        def right = rectangle(0.2, 0.3).moved(0.2, 0).rotated(0.4)
        def end = Vec.of(2, 0).rotated(0.4)

        expect:
        (left + right).contours()*.corners()*.length == [4]
        abs((left + right).distance(0.1 * Math.cos(0.4), 0.1 * Math.sin(0.4)) + 0.1) < 1e-9
        (rectangle(4, 2).rotated(0.4) + circle(1).moved(end)).contours()*.corners()*.length == [2]
    }

    def 'at (#x, #y) the curvature is #curvature'() {
        expect:
        abs(nearest(shape, x, y).curvature - curvature) <= 1e-3 * abs(curvature)

        where:
        shape                       | x    | y   | curvature
        ellipse(3, 1)               | 4    | 0   | 3
        ellipse(3, 1)               | 0    | 0.5 | 1 / 9
        ellipse(3, 1) - circle(0.1) | 4    | 0   | 3
        RING                        | 2    | 1   | 0.5
        RING                        | 0.3  | 0.2 | -1
        CAPSULE                     | 1.99 | 1.2 | 0
        CAPSULE                     | 2.01 | 1.2 | 1
        ELL                         | 3    | -1  | 0
        ELL                         | -3   | -4  | 0.2
    }

    def 'on and off a corner the normal is well defined'() {
        when:
        def point = nearest(ELL, x, y)

        then:
        (Vec.of(point.normalX, point.normalY) - normal.unit()).length() < 1e-12
        abs(point.distance - distance) < 1e-12
        Double.isFinite(point.curvature)

        where:
        x   | y   | normal         | distance
        -3  | -4  | Vec.of(-3, -4) | 5
        0   | 0   | Vec.of(-1, -1) | 0
        6   | 6   | Vec.of(1, 1)   | 0
        5.7 | 5.6 | Vec.of(3, 4)   | -0.5
    }

    def 'inside and outside stay right where a hole touches the outer contour'() {
        given:
        def pinched = rectangle(4, 4) - polygon([[2, 2], [0, 1], [1, 0]])

        expect:
        pinched.distance(5, 6) == 5
        pinched.distance(1, 1) > 0
        pinched.distance(-1, -1) == -1
    }

    def 'winding, closing and repeated points do not matter'() {
        expect:
        polygon([[0, 0], [0, 3], [0, 3], [4, 0], [0, 0]]) == polygon([[0, 0], [4, 0], [0, 3]])
    }

    def 'the text tells shapes apart'() {
        expect:
        circle(0.002).moved(1, 200).toString() == 'circle(0.002).moved(1, 200)'
        ellipse(2, 1).rotated(0.5).toString() == 'ellipse(2, 1).rotated(0.5)'
        RING.toString() == (circle(2) - circle(1)).toString()
        RING.toString() != RING.moved(1e-9, 0).toString()
        circle(1).rotated(1).moved(1, 2).scaled(3).isCircle()
        !ellipse(1, 2).isCircle()
    }

    def 'queries allocate nothing'() {
        given:
        def threads = ManagementFactory.threadMXBean
        Queries.ask(shape, 10)
        def before = threads.currentThreadAllocatedBytes

        when:
        Queries.ask(shape, 20_000)

        then:
        threads.currentThreadAllocatedBytes - before < 16 * 20_000

        where:
        shape << [circle(1), ellipse(2, 1), CAPSULE]
    }

    def 'senseless input is refused: #message'() {
        when:
        build()

        then:
        def error = thrown(IllegalArgumentException)
        error.message.contains(message)

        where:
        message                                  | build
        'radius of a circle must be positive'    | { -> circle(-1) }
        'second semi-axis of an ellipse'         | { -> ellipse(1, Double.NaN) }
        'height of a rectangle'                  | { -> rectangle(1, Double.POSITIVE_INFINITY) }
        'scaled must be positive, but is 0'      | { -> ELL.scaled(0) }
        'moved must be a number'                 | { -> ELL.moved(Double.NaN, 0) }
        'points merge'                           | { -> ELL.moved(1e20, 0) }
        'at least 3 different points, but has 0' | { -> polygon([]) }
        'at least 3 different points, but has 2' | { -> polygon([[0, 0], [1, 1], [0, 0]]) }
        'lie on one line'                        | { -> polygon([[0, 0], [1, 1], [2, 2]]) }
        'Point 2'                                | { -> polygon([[0, 0], [Double.NaN, 1], [2, 0]]) }
        'crosses or touches itself at (1, 2)'    | { -> polygon([[0, 0], [2, 4], [2, 0], [0, 4]]) }
        'Nothing is left'                        | { -> circle(1) - circle(2) }
    }
}
