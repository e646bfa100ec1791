package plankton.engine.laws

import static plankton.engine.internal.Cases.near

import plankton.engine.geometry.Shape
import plankton.engine.geometry.Vec
import plankton.engine.internal.Cases
import plankton.engine.internal.bodies.AppliedLoads
import plankton.engine.internal.bodies.Solids
import plankton.engine.internal.particles.SizeLimits
import plankton.engine.model.Body
import plankton.engine.model.PairForce
import plankton.engine.plugin.Load
import spock.lang.Specification

/** Films that hold no particle, against the closed forms of Reynolds' theory. The viscosity is 1. */
class LubricationSpec extends Specification {
    static final double SPACING = 0.002
    static final double LENGTH = 0.4
    static final double GAP = 1e-4

    def 'a level block resists sinking and tilting, each on its own'() {
        when:
        Load sinking = load([block(GAP, GAP)], Vec.of(0, -1), 0)
        Load tilting = load([block(GAP, GAP)], Vec.ZERO, 1)

        then:
        near(sinking.force.y, (LENGTH / GAP)**3, 0.003)
        near(tilting.torque.z, -LENGTH**5 / (60 * GAP**3), 0.003)
        Math.abs(sinking.torque.z) < 1e-4 * LENGTH * sinking.force.y
    }

    def 'a tilted block that slides is lifted as a slider bearing is, with its gap #ratio times as wide in front'() {
        given:
        double lift = 6 * (LENGTH / GAP / (ratio - 1))**2 * (Math.log(ratio) - 2 * (ratio - 1) / (ratio + 1))

        expect:
        near(load([block(GAP, ratio * GAP)], Vec.of(1, 0), 0).force.y, lift, 0.003)

        where:
        ratio << [1.2d, 2.2d, 8d]
    }

    def 'a shaft in a bearing has the load of Sommerfeld, from a film that runs all the way round'() {
        given:
        double radius = 0.2
        double offset = 0.6
        def shaft = Cases.disk(radius, 0.5, 0.5 - offset * GAP, 'body')
        def bearing = Body.of('bearing', Shape.rectangle(0.6, 0.6) - Shape.circle(radius + GAP)).withPosition(Vec.of(0.5, 0.5)).fixed()
        double exact = 12 * Math.PI * radius**3 / GAP**2 * offset / ((2 + offset**2) * Math.sqrt(1 - offset**2))

        expect:
        near(load([shaft, bearing], Vec.ZERO, 1).force, Vec.of(exact, 0), 0.003)
    }

    def 'a gap of four spacings, as an accuracy gives it, gets nothing'() {
        expect:
        load([block(4 * SPACING, 4 * SPACING)], Vec.of(1, -1), 1).force == Vec.ZERO
    }

    private static Body block(double leftGap, double rightGap) {
        Body.of('body', Shape.rectangle(LENGTH, 0.1)).withAngle((rightGap - leftGap) / LENGTH).withPosition(Vec.of(0.5, 0.05 + (leftGap + rightGap) / 2))
    }

    /** On the first body. */
    private static Load load(List<Body> bodies, Vec velocity, double spin) {
        def c = bodies.inject(Cases.of(Cases.CLOSED, Cases.fluid(1), 500, 1)) { built, body -> built.body(body) }
            .pairForce(PairForce.of('lubrication', Forces.lubrication())).build()
        def solids = new Solids(c)
        def body = solids.bodies.first()
        [velocity.x, velocity.y, spin].eachWithIndex { value, k -> body.setCoordinate(3 + k, value) }
        def applied = new AppliedLoads(c, solids, SizeLimits.of(SPACING, 1))
        applied.findGaps(0, 1) { x, y -> SPACING }
        applied.byLabel(body, applied.shares(0)).lubrication
    }
}
