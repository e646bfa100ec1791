package plankton.engine.geometry

import spock.lang.Specification

class VecSpec extends Specification {
    def 'Groovy operators do vector arithmetic'() {
        expect:
        Vec.of(1, 2) + Vec.of(3, 5) == Vec.of(4, 7)
        Vec.of(1, 2) - Vec.of(3, 5) == Vec.of(-2, -3)
        Vec.of(1, 2) * 3d / 2d == Vec.of(1.5, 3)
        -Vec.of(1, 0) == Vec.of(-1, 0)
        Vec.of(1, 2).dot(Vec.of(3, 5)) == 13
    }

    def 'anticlockwise is positive'() {
        expect:
        Vec.of(2, 0).cross(Vec.of(0, 3)) == new Vec(0, 0, 6)
        (Vec.of(2, 1).rotated(Math.PI / 2) - Vec.of(-1, 2)).length() < 1e-15
    }

    def 'a unit vector has length one, and that of zero is zero'() {
        expect:
        Vec.of(3, 4).unit() == Vec.of(0.6, 0.8)
        Vec.ZERO.unit() == Vec.ZERO
    }
}
