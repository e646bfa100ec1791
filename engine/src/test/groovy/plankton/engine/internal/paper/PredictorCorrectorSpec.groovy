package plankton.engine.internal.paper

import static plankton.engine.internal.Cases.CHANNEL
import static plankton.engine.internal.Cases.disk
import static plankton.engine.internal.Cases.fluid
import static plankton.engine.internal.Cases.near
import static plankton.engine.internal.Cases.solve

import plankton.engine.geometry.Vec
import plankton.engine.internal.Cases
import plankton.engine.laws.Criteria
import plankton.engine.model.NoSlip
import plankton.engine.model.Numerics
import plankton.engine.model.Resolution
import plankton.engine.model.Scheme
import plankton.engine.model.Signal
import spock.lang.Specification

class PredictorCorrectorSpec extends Specification {
    static final Numerics PAPER = Numerics.automatic().withScheme(Scheme.PREDICTOR_CORRECTOR)

    def 'a channel starts up as the series says, with #noSlip'() {
        given:
        def waves = (1..99).step(2).collect { Math.PI.multiply(it) }
        def exact = { double y -> waves.sum { k -> 0.04 / (0.1 * k**3) * Math.sin(k * y) * (1 - Math.exp(-0.1 * k * k)) } }
        def c = Cases.of(CHANNEL, fluid(0.1).withAcceleration(Signal.constant(Vec.of(0.01, 0))), 16, 1).numerics(PAPER.withNoSlip(noSlip))

        when:
        def flow = solve(c).flow()

        then: 'second order, at eight spacings to the middle: 1 / 8²'
        [0.25d, 0.5d].every { near(flow.velocityAt(0.3, it).x, exact(it), 0.016) }

        where:
        noSlip << NoSlip.values()
    }

    def 'a free disk settles as in the default scheme, with #noSlip and #criterion'() {
        given:
        def c = {
            Cases.of(CHANNEL, fluid(0.1), 22, 2).body(disk(0.2, 0.5, 0.5).withDensity(2)).gravity(Vec.of(0.1, 0))
                .resolution(Resolution.of(1d / 22).withRefinement(1.5).withCriterion(criterion))
        }

        when:
        def solver = solve(c().numerics(PAPER.withNoSlip(noSlip)))

        then: 'each has an error of about 1 / 5², at five spacings to a radius'
        near(solver.flow().body('disk').velocity, solve(c()).flow().body('disk').velocity, 0.04)
        solver.plan().finestSpacing() < 0.9 / 22

        where:
        noSlip             | criterion
        NoSlip.GHOSTS      | Criteria.errorEstimate()
        NoSlip.GHOSTS      | Criteria.distanceTo('disk')
        NoSlip.SURFACE_FIT | Criteria.distanceTo('disk')
    }
}
