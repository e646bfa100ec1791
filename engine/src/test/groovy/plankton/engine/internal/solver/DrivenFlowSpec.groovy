package plankton.engine.internal.solver

import static plankton.engine.internal.Cases.CHANNEL
import static plankton.engine.internal.Cases.disk
import static plankton.engine.internal.Cases.fluid
import static plankton.engine.internal.Cases.near
import static plankton.engine.internal.Cases.solve

import plankton.engine.geometry.Vec
import plankton.engine.internal.Cases
import plankton.engine.model.Boundary
import plankton.engine.model.Domain
import plankton.engine.model.Numerics
import plankton.engine.model.Profile
import plankton.engine.model.Side
import plankton.engine.model.Signal
import plankton.engine.plugin.FlowView
import spock.lang.Specification

class DrivenFlowSpec extends Specification {
    static final double VISCOSITY = 0.2
    static final double FREQUENCY = 2 * Math.PI

    /** The Stokes layer √(2 ν / ω) is five spacings deep: (k dx)² / 12 is 0.7%, and a one-sided slope has four times that. */
    static final double IN_VELOCITY = 0.007
    static final double IN_STRESS = 0.028

    def 'an oscillating wall drives the flow of Stokes, and feels its stress'() {
        given: 'u = (1 - y) sin ωt - Σ 2 / nπ · sin nπy · (the response of mode n to ω cos ωt)'
        def wall = new Boundary.Wall({ t -> Vec.of(Math.sin(FREQUENCY * t), 0) } as Signal)
        double end = 1.2
        def exact = { y -> (1 - y) * Math.sin(FREQUENCY * end) - (1..2000).sum { 2 * FREQUENCY * mode(it, y, end) / (it * Math.PI) } }

        when:
        def flow = solve(Cases.of(CHANNEL.withBoundary(Side.BOTTOM, wall), fluid(VISCOSITY), 20, end)).flow()

        then:
        [0.05, 0.2, 0.5, 0.8].every { (flow.velocityAt(0.3, it) - Vec.of(exact(it), 0)).length() < IN_VELOCITY }
        Math.abs(flow.wall('bottom').fluidForce.x - VISCOSITY * (exact(1e-4) - exact(0)) / 1e-4) < IN_STRESS * Math.sqrt(VISCOSITY * FREQUENCY)
    }

    def 'an oscillating acceleration drives the flow of Womersley'() {
        given:
        def driven = fluid(VISCOSITY).withAcceleration { t -> Vec.of(FREQUENCY * Math.cos(FREQUENCY * t), 0) }
        double end = 1.2
        def exact = { y -> (1..399).step(2).sum { 4 * FREQUENCY * mode(it, y, end) / (it * Math.PI) } }

        when:
        def flow = solve(Cases.of(CHANNEL, driven, 20, end)).flow()

        then:
        [0.05, 0.2, 0.5].every { (flow.velocityAt(0.3, it) - Vec.of(exact(it), 0)).length() < IN_VELOCITY }
    }

    def 'a body follows a velocity and a spin that vary in time'() {
        given:
        def shaken = disk(0.2, 0.5, 0.5).withPrescribedVelocity { t -> Vec.of(0.3 * Math.cos(FREQUENCY * t), 0) }.withPrescribedSpin { t -> 2d * t }

        when:
        def body = solve(Cases.of(CHANNEL, fluid(VISCOSITY), 16, 0.7).body(shaken)).flow().body('disk')

        then:
        near(body.position.x - 0.5, 0.3 * Math.sin(FREQUENCY * 0.7) / FREQUENCY, 1e-3)
        near(body.angle, 0.7 * 0.7, 1e-9)
    }

    def 'the walls and a post together bear the force that drives the fluid'() {
        when:
        def flow = solve(Cases.of(CHANNEL, fluid(1).withAcceleration(Signal.constant(Vec.of(1, 0.5))), 24, 1).body(disk(0.2, 0.5, 0.42).fixed())).flow()

        then:
        near([flow.wall('top'), flow.wall('bottom'), flow.body('disk')]*.fluidForce.sum(), Vec.of(1, 0.5) * (1 - flow.body('disk').area), 0.02)
    }

    def 'a held mean velocity gives the parabola and the wall stress of Poiseuille'() {
        when:
        def flow = solve(Cases.of(CHANNEL, fluid(1).withHeldMeanVelocity(Vec.of(0.1, 0)), 12, 1)).flow()

        then: 'the operators are exact for a parabola'
        near(flow.velocityAt(0.4, 0.5), Vec.of(0.15, 0), 1e-3)
        near(flow.wall('top').fluidForce, Vec.of(0.6, 0), 1e-3)
    }

    def 'the mean velocity is held at every step, with a body that is #what'() {
        given:
        def mean = Vec.of(0.1, 0)
        def errors = []

        when:
        solve(Cases.of(CHANNEL, fluid(0.1).withHeldMeanVelocity(mean), 20, 1).body(body)) { flow ->
            errors << Math.abs(flow.superficialVelocity.x + flow.body('disk').area * flow.body('disk').velocity.x - mean.x)
        }

        then:
        errors.max() < 0.005 * mean.x

        where:
        what     | body
        'fixed'  | disk(0.2, 0.5, 0.4).fixed()
        'heavy'  | disk(0.2, 0.5, 0.4).withDensity(5)
        'shaken' | disk(0.2, 0.5, 0.4).withPrescribedVelocity { t -> Vec.of(0.2 * Math.sin(FREQUENCY * t), 0) }
    }

    def 'the flux that comes in passes a post and leaves by #what'() {
        given:
        def domain = Domain.of(2, 1).withBoundary(Side.LEFT, new Boundary.Inflow(Profile.parabolic(1))).withBoundary(Side.RIGHT, outflow)

        when:
        def flow = solve(Cases.of(domain, fluid(0.1), 18, 3).body(disk(0.2, 0.7, 0.45).fixed())).flow()

        then:
        [0, 0.3, 1.3, 2].every { near(flux(flow, it), 1, 0.01) }

        where:
        what                   | outflow
        'a prescribed outflow' | new Boundary.Outflow(Profile.parabolic(1))
        'a free outflow'       | new Boundary.FreeOutflow()
    }

    def 'a free outflow survives the backflow of a wake that it cuts through'() {
        given:
        def domain = Domain.of(1.3, 1).withBoundary(Side.LEFT, new Boundary.Inflow(Profile.parabolic(1)))
            .withBoundary(Side.RIGHT, new Boundary.FreeOutflow())
        def atOutflow = []

        when:
        def solver = solve(Cases.of(domain, fluid(0.005), 24, 3).body(disk(0.2, 0.85, 0.48).fixed())) { atOutflow << it.velocityAt(1.3, 0.48).x }

        then:
        atOutflow.min() < -0.05
        near(flux(solver.flow(), 1.3), 1, 0.04)
    }

    def 'a sound speed that is too low is warned of, by the sign that shows it'() {
        given:
        def c = Cases.of(CHANNEL, fluid(1).withHeldMeanVelocity(Vec.of(0.2, 0)), 12, 1).numerics(Numerics.automatic().withSoundSpeed(1))

        expect:
        solve(c).warnings().first().startsWith('The flow was too compressible: the Mach number reached 0.3. ')
    }

    /** sin nπy times the solution of a' + ν (nπ)² a = cos ωt that starts from zero. */
    private static double mode(int n, double y, double t) {
        double rate = VISCOSITY * n * n * Math.PI * Math.PI
        double response = rate * (Math.cos(FREQUENCY * t) - Math.exp(-rate * t)) + FREQUENCY * Math.sin(FREQUENCY * t)
        Math.sin(n * Math.PI * y) * response / (rate * rate + FREQUENCY * FREQUENCY)
    }

    private static double flux(FlowView flow, double x) {
        (0..<50).sum { flow.velocityAt(x, (it + 0.5) / 50).x } / 50
    }
}
