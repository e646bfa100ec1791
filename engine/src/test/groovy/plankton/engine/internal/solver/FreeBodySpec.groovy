package plankton.engine.internal.solver

import static plankton.engine.internal.Cases.CLOSED
import static plankton.engine.internal.Cases.PERIODIC
import static plankton.engine.internal.Cases.disk
import static plankton.engine.internal.Cases.fluid
import static plankton.engine.internal.Cases.near
import static plankton.engine.internal.Cases.solve

import plankton.engine.geometry.Shape
import plankton.engine.geometry.Vec
import plankton.engine.internal.Cases
import plankton.engine.model.Body
import plankton.engine.model.Force
import plankton.engine.model.PairForce
import plankton.engine.model.Signal
import plankton.engine.plugin.Load
import plankton.engine.plugin.PairLoad
import spock.lang.Specification

/** Bodies have about five spacings to a radius, so second order leaves errors of about 1 / 5², or 4%. */
class FreeBodySpec extends Specification {
    static final double COARSE = 0.04

    def 'a released disk of density #density accelerates against its added mass'() {
        given: 'the added mass in a square array, by Rayleigh, and that of the Stokes layer, 4 √(ν t) / R Γ(5/2)'
        double radius = 0.2
        double viscosity = 2e-3
        double end = 0.2
        double share = Math.PI * radius * radius
        double added = (1 + share) / (1 - share) + 3.009 * Math.sqrt(viscosity * end) / radius / (1 - share)**2
        def c = Cases.of(PERIODIC, fluid(viscosity).withHeldMeanVelocity(Vec.ZERO), 40, end)
            .body(disk(radius, 0.5, 0.5).withDensity(density)).gravity(Vec.of(0, -0.1))

        expect:
        near(solve(c).flow().body('disk').velocity, Vec.of(0, -0.1 * end * (density - 1) / (density + added)), COARSE)

        where:
        density << [0.5d, 2d, 10d]
    }

    def 'a disk of density #density settles steadily at the speed of Hasimoto'() {
        given:
        double share = Math.PI * 0.2 * 0.2
        double mobility = (-Math.log(share) / 2 - 0.738 + share - 0.887 * share**2 + 2.038 * share**3) / (4 * Math.PI)
        def c = Cases.of(PERIODIC, fluid(1).withHeldMeanVelocity(Vec.ZERO), 24, 1)
            .body(disk(0.2, 0.5, 0.5).withDensity(density)).gravity(Vec.of(0, -1))

        expect:
        near(solve(c).flow().body('disk').velocity, Vec.of(0, (1 - density) * share * mobility), COARSE)

        where:
        density << [0.5d, 10d]
    }

    def 'creeping flow costs no more, and gives the same speed, at a Reynolds number ten thousand times lower'() {
        when:
        def (slow, slower) = [1e-3d, 1e-7d].collect { gravity ->
            solve(Cases.of(PERIODIC, fluid(1).withHeldMeanVelocity(Vec.ZERO), 16, 10 / gravity)
                .body(disk(0.2, 0.5, 0.5).withDensity(2)).gravity(Vec.of(0, -gravity)))
        }

        then:
        near(slower.flow().body('disk').velocity * 1e4, slow.flow().body('disk').velocity, 0.01)
        slower.products() < 2 * slow.products()
    }

    def 'a neutrally buoyant body stays still under gravity'() {
        given:
        def c = Cases.of(CLOSED, fluid(0.01), 16, 1).gravity(Vec.of(0, -10))
            .body(Body.of('star', Cases.star(4, 0.15, 0.3)).withPosition(Vec.of(0.5, 0.5)))

        expect:
        solve(c).flow().body('star').position == Vec.of(0.5, 0.5)
    }

    def 'a body crosses periodic sides with the same force, on a continuous path'() {
        given:
        def velocity = Vec.of(0.4, 0.3)
        def c = Cases.of(PERIODIC, fluid(0.5).withHeldMeanVelocity(Vec.ZERO), 24, 2.5)
            .body(disk(0.2, 0.4, 0.5).fixed().withPrescribedVelocity(Signal.constant(velocity)))
        def forces = []

        when:
        solve(c) { flow ->
            assert near(flow.body('disk').position, Vec.of(0.4, 0.5) + velocity * flow.time, 1e-9)
            if (flow.time > 0.5) {
                forces << flow.body('disk').fluidForce
            }
        }

        then:
        forces.every { near(it, forces.first(), 0.01) }
    }

    def 'forces between bodies leave the momentum of a periodic box as it was'() {
        given: 'a light square and a heavy disk repel each other'
        def c = Cases.of(PERIODIC, fluid(0.05), 28, 0.5)
            .body(disk(0.15, 0.3, 0.45).withDensity(5))
            .body(Body.of('square', Shape.rectangle(0.25, 0.25)).withPosition(Vec.of(0.68, 0.55)).withAngle(0.3).withDensity(0.5))
            .force(Force.of('push', { body, t -> Load.of(Vec.of(-0.1, 0.05)) }, 'disk'))
            .force(Force.of('push', { body, t -> Load.of(Vec.of(0.1, -0.05)) }, 'square'))

        when:
        def flow = solve(c).flow()
        Vec momentum = flow.bodies.inject(flow.superficialVelocity) { sum, body -> sum + body.velocity * body.mass }

        then: 'measured against the impulse on each'
        momentum.length() < COARSE * 0.5 * Vec.of(0.1, 0.05).length()
    }

    def 'a thrown disk shares its momentum with the fluid'() {
        given:
        def c = Cases.of(PERIODIC, fluid(0.1), 24, 3).body(disk(0.2, 0.5, 0.5).withDensity(4).withInitialVelocity(Vec.of(0.1, 0.05)))

        when:
        def body = solve(c).flow().body('disk')

        then:
        near(body.velocity, Vec.of(0.1, 0.05) * (body.mass / (body.mass + 1 - body.area)), COARSE)
    }

    def 'the shares of the load sum to mass times acceleration'() {
        given:
        def c = Cases.of(Cases.CHANNEL, fluid(0.05), 24, 1).body(disk(0.2, 0.5, 0.45).withDensity(3)).gravity(Vec.of(0.1, -0.1))
            .force(Force.of('pull', { body, t -> Load.of(Vec.of(0.05 * t, 0)) }, 'disk'))
            .pairForce(PairForce.of('lift') { PairLoad.of(it.normal * (0.3 - it.gap)) }.withRange(0.3))
        def solver = Cases.advance(Cases.start(c), 0.5)
        def body = solver.flow().body('disk')
        def total = { solver.loadShares('disk').values()*.force.sum() }
        Vec before = body.velocity
        Vec impulse = Vec.ZERO

        when:
        while (solver.time() < 1) {
            double from = solver.time()
            Vec load = total()
            solver.step(1)
            impulse += (load + total()) * ((solver.time() - from) / 2)
        }

        then:
        solver.loadShares('disk').keySet() as List == ['pressure', 'viscous', 'gravity', 'pull', 'lift']
        near(impulse, (body.velocity - before) * body.mass, 0.01)
    }

    def 'a trap of stiffness #stiffness bears the drag of a held flow, at a step far beyond its period'() {
        given:
        def centre = Vec.of(0.5, 0.5)
        def flowing = { Cases.of(PERIODIC, fluid(0.5).withHeldMeanVelocity(Vec.of(0.01, 0)), 20, 2) }
        def trapped = flowing().body(disk(0.2, 0.5, 0.5))
            .force(Force.of('trap', { body, t -> Load.of((centre - body.position) * stiffness) }, 'disk'))
        Vec drag = solve(flowing().body(disk(0.2, 0.5, 0.5).fixed())).flow().body('disk').fluidForce

        expect:
        near((solve(trapped).flow().body('disk').position - centre) * stiffness, drag, 0.01)

        where:
        stiffness << [1e3d, 1e6d, 1e10d]
    }

    def 'a stiff trap tows a body with its drag, and without lag'() {
        given:
        def velocity = Vec.of(0.05, 0)
        def trap = { body, t -> Load.of((Vec.of(0.5, 0.5) + velocity * t - body.position) * 1e8) }
        def solver = solve(Cases.of(Cases.CHANNEL, fluid(0.5), 20, 2).body(disk(0.2, 0.5, 0.5)).force(Force.of('trap', trap, 'disk')))

        expect:
        near(solver.flow().body('disk').velocity, velocity, 1e-3)
        near(solver.loadShares('disk').trap.force, -solver.flow().body('disk').fluidForce, COARSE)
    }

    def 'a stiff bond between two bodies comes to rest at the tension that pulls on it'() {
        given:
        def c = Cases.of(PERIODIC, fluid(0.5), 20, 2).body(disk(0.15, 0.3, 0.5, 'a').withInitialVelocity(Vec.of(0.01, 0))).body(disk(0.15, 0.7, 0.5, 'b'))
            .pairForce(PairForce.of('bond') { PairLoad.of(it.normal * (1e8 * (0.1 - it.gap))) }.withRange(0.2))
            .force(Force.of('pull', { body, t -> Load.of(Vec.of(-0.1, 0)) }, 'a')).force(Force.of('pull', { body, t -> Load.of(Vec.of(0.1, 0)) }, 'b'))

        expect:
        near(solve(c).loadShares('a').bond.force, Vec.of(0.1, 0), 0.01)
    }
}
