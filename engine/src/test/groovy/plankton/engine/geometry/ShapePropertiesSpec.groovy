package plankton.engine.geometry

import static java.lang.Math.PI
import static java.lang.Math.abs

import java.awt.geom.Ellipse2D
import java.awt.geom.Path2D
import spock.lang.Specification

/** Seeded random shapes, at micrometre and metre scale, against brute force and the JDK's own geometry. */
class ShapePropertiesSpec extends Specification {
    /** A shape of about the given size, and an independent test of whether a point is inside it. */
    static class Sample {
        Shape shape
        Closure<Boolean> contains
        double size
        String label

        String toString() { label }
    }

    static final List<Sample> SAMPLES = [1e-6d, 1d].collectMany { size -> (0..<12).collect { sample(it, size) } }

    final random = new Random(7)

    static Sample sample(int seed, double size) {
        def random = new Random(seed * 7919L)
        def one = seed % 2 ? star(random, size) : oval(random, size)
        def other = seed % 4 < 2 ? star(random, 0.6 * size) : oval(random, 0.6 * size)
        def sample = [
            one,
            new Sample(shape: one.shape + other.shape, contains: { p -> one.contains(p) || other.contains(p) }),
            new Sample(shape: one.shape - other.shape, contains: { p -> one.contains(p) && !other.contains(p) }),
        ][seed % 3]
        sample.size = size
        sample.label = "seed $seed at size $size"
        sample
    }

    static Sample oval(Random random, double size) {
        double a = size * random.nextDouble(0.5, 1)
        double b = size * random.nextDouble(0.1, 1)
        placed(Shape.ellipse(a, b), new Ellipse2D.Double(-a, -b, 2 * a, 2 * b), random, size)
    }

    static Sample star(Random random, double size) {
        int count = random.nextInt(5, 60)
        def points = (0..<count).collect { Vec.of(size * random.nextDouble(0.4, 1), 0).rotated(-2 * PI * it / count) }
        def path = new Path2D.Double()
        path.moveTo(points[0].x, points[0].y)
        points.each { path.lineTo(it.x, it.y) }
        placed(Shape.polygon(points), path, random, size)
    }

    static Sample placed(Shape shape, java.awt.Shape twin, Random random, double size) {
        double angle = random.nextDouble(2 * PI)
        def shift = Vec.of(random.nextDouble(-0.7, 0.7), random.nextDouble(-0.7, 0.7)) * size
        new Sample(shape: shape.rotated(angle).moved(shift), contains: { Vec point ->
            def local = (point - shift).rotated(-angle)
            twin.contains(local.x, local.y)
        })
    }

    def 'distance, side and nearest point agree with brute force: #sample'() {
        given:
        def step = 2e-3 * sample.size
        def surface = Queries.chains(sample.shape, step).flatten()
        def foot = new SurfacePoint()

        expect:
        40.times {
            def query = Vec.of(random.nextGaussian(), random.nextGaussian()) * (0.7 * sample.size)
            sample.shape.nearest(query.x, query.y, foot)
            def normal = Vec.of(foot.normalX, foot.normalY)
            def excess = Queries.leastDistance(surface, query) - abs(foot.distance)
            assert excess > -1e-12 * sample.size && excess < step
            assert foot.distance == sample.shape.distance(query.x, query.y)
            assert (foot.distance < 0) == sample.contains(query)
            assert abs(normal.length() - 1) < 1e-9
            assert (Vec.of(foot.x, foot.y) + normal * foot.distance - query).length() < 1e-10 * sample.size
        }

        where:
        sample << SAMPLES
    }

    def 'area, moment, bounds and reach agree with counting: #sample'() {
        given:
        def shape = sample.shape
        def (area, moment) = Queries.countedMoments(shape, shape.centroid, 150)
        def surface = Queries.chains(shape, 2e-3 * sample.size).flatten()
        def counted = [surface*.x.min(), surface*.y.min(), surface*.x.max(), surface*.y.max(), surface*.length().max()]
        def stated = shape.bounds.with { [minX(), minY(), maxX(), maxY(), shape.reach()] }

        expect:
        abs(area / shape.area - 1) < 0.01
        abs(moment / shape.polarMoment - 1) < 0.01
        [counted, stated].transpose().every { a, b -> abs(a - b) < 1e-3 * sample.size }

        where:
        sample << SAMPLES
    }

    def 'contours run at unit speed with the solid on their left, and wrap: #sample'() {
        given:
        def step = 1e-7 * sample.size
        def (here, ahead) = [new SurfacePoint(), new SurfacePoint()]

        expect:
        sample.shape.contours().each { contour ->
            20.times {
                double arc = random.nextDouble(contour.length())
                contour.at(arc, here)
                contour.at(arc + step - 2 * contour.length(), ahead)
                def tangent = Vec.of(ahead.x - here.x, ahead.y - here.y) / step
                def normal = Vec.of(here.normalX, here.normalY)
                assert (tangent - normal.rotated(PI / 2)).length() < 1e-3
                assert sample.contains(Vec.of(here.x, here.y) - normal * (50 * step))
                assert !sample.contains(Vec.of(here.x, here.y) + normal * (50 * step))
            }
        }

        where:
        sample << SAMPLES
    }

    def 'a divided ellipse has the distance and curvature of the exact one, at size #size'() {
        given:
        def exact = Shape.ellipse(size, 0.3 * size).rotated(1)
        def divided = exact + Shape.circle(0.1 * size)
        def (one, other) = [new SurfacePoint(), new SurfacePoint()]

        expect:
        200.times {
            def query = Vec.of(size * random.nextDouble(1.01, 2), 0).rotated(random.nextDouble(2 * PI))
            exact.nearest(query.x, query.y, one)
            divided.nearest(query.x, query.y, other)
            assert abs(one.distance - other.distance) < 2e-6 * size
            assert abs(other.curvature / one.curvature - 1) < 0.02
        }

        where:
        size << [1e-6d, 1d]
    }

    def 'the distance inside an ellipse is right on and beside its long axis, at y = #y'() {
        expect:
        [0d, 0.5d, 1.499999d, 1.5d].each { x ->
            assert abs(Shape.ellipse(2, 1).distance(x, y) + Math.sqrt(1 - x * x / 3)) < 1e-12 + 2 * abs(y)
        }

        where:
        y << [0d, 1e-300d, -1e-13d, 1e-9d]
    }
}
