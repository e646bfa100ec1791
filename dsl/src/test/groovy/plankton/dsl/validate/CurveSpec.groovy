package plankton.dsl.validate

import spock.lang.Specification

class CurveSpec extends Specification {
    def zigzag = curve([0, 1, 2, 4], [-1, 1, -1, 3])

    def 'a curve is linear between its points, and level beyond them'() {
        expect:
        [-1, 0.25, 1, 3, 9].collect { zigzag.at(it) } == [-1, -0.5, 1, 1, 3]
    }

    def 'rising crossings are found, and falling ones are not'() {
        expect:
        zigzag.risesThrough(0) == [0.5, 2.5] as double[]
    }

    def 'the distance between paths is to the nearest segment, not the nearest point'() {
        expect:
        curve([1, 5], [0.5, -2]).largestDistanceTo(curve([0, 10], [0, 0])) == 2
    }

    def 'subdividing brings a circle of few points a hundred times closer to the true one'() {
        given:
        def coarse = circle(50)

        expect:
        circle(720).largestDistanceTo(coarse.subdivided(32)) < circle(720).largestDistanceTo(coarse) / 100
    }

    private static Curve circle(int segments) {
        def angles = (0..segments).collect { 2 * Math.PI * it / segments }
        curve(angles.collect { Math.cos(it) }, angles.collect { Math.sin(it) })
    }

    private static Curve curve(List x, List y) {
        new Curve(x as double[], y as double[])
    }

    def 'a peak between uneven samples is found'() {
        given:
        double[] x = [0, 1, 1.5, 3]

        expect:
        Math.abs(new Curve(x, x.collect { 2 - (it - 1.2)**2 } as double[]).peak() - 2) < 1e-12
        new Curve(x, x).peak() == 3
    }
}
