package plankton.engine.internal.particles

import groovy.transform.CompileStatic
import spock.lang.Specification

/** A third of the points crowd round a corner of the box, ten times as close as the first third, and the rest 10,000 times. */
class NeighbourGridSpec extends Specification {
    static final int COUNT = 400

    Random random = new Random(1)
    double[] x = new double[COUNT]
    double[] y = new double[COUNT]
    Neighbours found = new Neighbours()

    def 'the search equals brute force for radius #radius, periodic in x: #periodicX, in y: #periodicY'() {
        given:
        def box = new Box(-3, 7, 2, 0.7, periodicX, periodicY)
        def grid = scatter(box)

        expect:
        (0..<COUNT).step(10).every { i ->
            grid.gather(x[i], y[i], radius, found)
            listed(x[i], y[i], box) == bruteForce(x[i], y[i], radius, box)
        }

        where: 'the largest radius takes in several images of a point'
        [radius, periodicX, periodicY] << [[3e-5d, 0.02d, 0.2d, 1.1d], [false, true], [false, true]].combinations()
    }

    def 'the nearest point is found from anywhere'() {
        given:
        def box = new Box(-3, 7, 2, 0.7, true, false)
        def grid = scatter(box)

        expect:
        (1..30).every {
            double px = box.minX() + 3 * box.width() * (random.nextDouble() - 0.5)
            double py = box.minY() + box.height() * random.nextDouble()
            grid.nearest(px, py, found) == (0..<COUNT).min { Math.hypot(box.nearestX(x[it] - px), y[it] - py) }
        }
    }

    private NeighbourGrid scatter(Box box) {
        COUNT.times { i ->
            double spread = [1, 0.1, 1e-4][i % 3]
            x[i] = box.minX() + box.width() * ((0.95 + spread * random.nextDouble()) % 1)
            y[i] = box.minY() + box.height() * ((0.95 + spread * random.nextDouble()) % 1)
        }
        NeighbourGrid.forParticles(box, SizeLimits.of(0.06, 10), COUNT).tap { build(this.x, this.y, COUNT) }
    }

    /** Each point found, with the image that its offset leads to. */
    @CompileStatic
    private List<String> listed(double px, double py, Box box) {
        (0..<found.count).collect { int k ->
            int i = found.index[k]
            image(i, (px + found.dx[k] - x[i]) / box.width(), (py + found.dy[k] - y[i]) / box.height())
        }.sort()
    }

    @CompileStatic
    private List<String> bruteForce(double px, double py, double radius, Box box) {
        List<String> all = []
        for (int column : box.periodicX() ? -2..2 : 0..0) {
            for (int row : box.periodicY() ? -2..2 : 0..0) {
                for (int i = 0; i < COUNT; i++) {
                    if (Math.hypot(x[i] + column * box.width() - px, y[i] + row * box.height() - py) < radius) {
                        all << image(i, column, row)
                    }
                }
            }
        }
        all.sort()
    }

    @CompileStatic
    private static String image(int point, double column, double row) {
        "$point ${Math.round(1e6d * column)} ${Math.round(1e6d * row)}"
    }
}
