package plankton.engine.internal.flow

import static plankton.engine.Runs.digests
import static plankton.engine.Runs.simulation
import static plankton.engine.internal.Cases.CHANNEL
import static plankton.engine.internal.Cases.CLOSED
import static plankton.engine.internal.Cases.PERIODIC
import static plankton.engine.internal.Cases.disk
import static plankton.engine.internal.Cases.finish
import static plankton.engine.internal.Cases.fluid
import static plankton.engine.internal.Cases.near
import static plankton.engine.internal.Cases.pushed
import static plankton.engine.internal.Cases.solve

import java.nio.file.Path
import plankton.engine.Simulation
import plankton.engine.Status
import plankton.engine.geometry.Shape
import plankton.engine.geometry.Vec
import plankton.engine.internal.Cases
import plankton.engine.internal.Cell
import plankton.engine.laws.Forces
import plankton.engine.laws.Slips
import plankton.engine.model.Body
import plankton.engine.model.Boundary
import plankton.engine.model.Case
import plankton.engine.model.Domain
import plankton.engine.model.Fluid
import plankton.engine.model.Force
import plankton.engine.model.Metric
import plankton.engine.model.Numerics
import plankton.engine.model.Profile
import plankton.engine.model.Scheme
import plankton.engine.model.Side
import plankton.engine.model.Signal
import plankton.engine.model.Time
import spock.lang.Specification
import spock.lang.TempDir

/** Creeping, steady and compressible flow. */
class KindsOfFlowSpec extends Specification {
    @TempDir
    Path folder

    def 'a creeping bead has its speed and spin from the first row on, whatever its mass'() {
        given:
        def drive = Forces.propulsion(Vec.of(0.1, 0), Vec.of(0, -2))

        when:
        def (light, heavy) = [0.01d, 1e6d].collect { density ->
            finish(Cell.of(Time.until(0.1), true, Cell.bead().withDensity(density)).force(Force.of('drive', drive, 'bead')))
        }

        then:
        light.history('u').values().every { near(it, 0.1 * Cell.MOBILITY, Cell.COARSE) }
        light.history('spin').values().every { near(it, 0.2 * Cell.SPIN_MOBILITY, Cell.COARSE) }
        near(heavy.metrics().x, light.metrics().x, 1e-4)
    }

    def 'creeping flow is reversible: a wall that goes back takes a free egg back'() {
        given:
        def wall = new Boundary.Wall({ t -> Vec.of(Math.sin(Math.PI * t), 0) } as Signal)
        def egg = Body.of('egg', Shape.ellipse(0.24, 0.16)).withPosition(Vec.of(0.5, 0.55)).withAngle(0.4)
        def furthest = 0

        when:
        def body = solve(Cases.of(CHANNEL.withBoundary(Side.TOP, wall), fluid(1e-3).withCreeping(true), 24, 2).body(egg)) {
            furthest = Math.max(furthest, it.body('egg').position.x - 0.5)
        }.flow().body('egg')

        then: 'but for the difference between the clouds on the two ways'
        furthest > 0.3
        (body.position - egg.position()).length() < 0.01 * furthest
        Math.abs(body.angle - 0.4) < 0.02
    }

    def 'against a held mean velocity a pushed disk has the mobility of Hasimoto, #how'() {
        given:
        double share = Math.PI * 0.2 * 0.2
        double mobility = (-Math.log(share) / 2 - 0.738 + share - 0.887 * share**2 + 2.038 * share**3) / (4 * Math.PI)
        def c = periodic(fluid(1).withCreeping(true).withHeldMeanVelocity(Vec.of(0.02, 0)), disk(0.2, 0.9, 0.5)).force(pushed('disk') { body, t -> 1 })

        expect:
        near(finish(c.time(time)).metrics().u - 0.02, mobility, Cell.COARSE)

        where:
        how       | time
        'in time' | Time.until(3)
        'steady'  | Time.steady()
    }

    def 'a creeping swimmer needs nothing to hold its periodic box'() {
        when:
        def metrics = finish(periodic(fluid(1).withCreeping(true), disk(0.2, 0.5, 0.5).withSlip(Slips.squirmer(0.2, 0)))).metrics()

        then: 'a potential dipole swims at b1 / 2 times the share of the fluid'
        near(metrics.u, 0.1 * (1 - Math.PI * 0.04), Cell.COARSE)
        Math.abs(metrics.mean) < 1e-3 * metrics.u
    }

    def 'a net force on a creeping periodic box is an error that names its cure, from t = #from'() {
        given:
        def c = periodic(fluid(1).withCreeping(true), disk(0.2, 0.5, 0.5)).force(pushed('disk') { body, t -> t >= from ? 1e-6 : 0 })

        when:
        def result = Simulation.of(c.build()).threads(1).run()

        then:
        result.status() == Status.DIVERGED
        Math.abs(result.time() - from) < 1e-6
        result.failure().get().message() =~ /a net force acts along x.*holdMeanVelocity/

        where:
        from << [0d, 0.4d]
    }

    def 'the steady flow at a Reynolds number of 20 is the one that a run in time settles to'() {
        given:
        def box = Domain.of(2.4, 1).withBoundary(Side.LEFT, new Boundary.Inflow(Profile.parabolic(1))).withBoundary(Side.RIGHT, new Boundary.FreeOutflow())
        def c = { Cases.of(box, fluid(0.02), 18, 40).body(disk(0.2, 0.7, 0.45).fixed()).metric(Metric.of('drag') { it.body('disk').fluidForce.x }) }

        when:
        def steady = finish(c().time(Time.steady()))

        then: 'the equations are the same but for the pressure filter; inertia gives far more of the drag than that'
        [steady.status(), steady.time()] == [Status.STEADY, 0]
        near(steady.metrics().drag, finish(c()).metrics().drag, 0.005)
        steady.metrics().drag > 1.1 * finish(c().fluid(fluid(0.02).withCreeping(true)).time(Time.steady())).metrics().drag
    }

    def 'a steady bead keeps its place and balances its loads; pushed by #force it is warned of: #warned'() {
        when:
        def result = finish(Cell.of(Time.steady(), creeping).force(pushed('bead') { body, t -> force }))

        then:
        result.metrics().x == 0
        near(result.metrics().u, force * Cell.MOBILITY, Cell.COARSE)
        result.warnings().any { it.startsWith("'bead' travels at a Reynolds number of") } == warned

        where: 'a force of 33 gives a Reynolds number of 0.1'
        force | creeping | warned
        10    | false    | false
        100   | false    | true
        100   | true     | false
    }

    def 'a periodic box that nothing holds against a force has no steady flow'() {
        when:
        def result = Simulation.of(periodic(fluid(1).withAcceleration(Signal.constant(Vec.of(0, 1))), disk(0.2, 0.5, 0.5)).time(Time.steady()).build()).run()

        then:
        result.status() == Status.DIVERGED
        result.failure().get().message().contains('a net force acts along y')
    }

    def 'a steady flow that cannot be found is diverged, with the advice to run in time'() {
        given: 'a lid at a Reynolds number of ten million, on 256 particles'
        def box = CLOSED.withBoundary(Side.TOP, new Boundary.Wall(Signal.constant(Vec.of(1, 0))))

        when:
        def result = Simulation.of(Cases.of(box, fluid(1e-7), 16, 1).time(Time.steady()).build()).threads(1).run()

        then: 'unless it is found, and then it must come with a warning'
        result.status() == Status.DIVERGED ? result.failure().get().message().contains('Run it in time') : !result.warnings().empty
    }

    def 'resuming a steady flow changes nothing'() {
        given:
        def c = Cell.of(Time.steady(), true).force(pushed('bead') { body, t -> 1 })
        def first = simulation(c, folder).run()
        def before = digests(folder)

        when:
        def again = simulation(c, folder).resume(true).run()

        then:
        [again.status(), again.metrics()] == [Status.STEADY, first.metrics()]
        digests(folder) == before
    }

    def 'with a sound speed, a standing wave has its period'() {
        given:
        def wave = fluid(1e-3).withInitialVelocity { Vec.of(1e-3 * Math.sin(2 * Math.PI * it.x), 0) }
        def c = Cases.of(Domain.of(1, 0.4).withPeriodicX().withPeriodicY(), wave, 30, 0.4).numerics(Numerics.automatic().withSoundSpeed(5))

        when:
        def history = finish(c.metric(Metric.of('u') { it.velocityAt(0.25, 0.2).x })).history('u')
        def zeros = (1..<history.size()).findAll { history.values()[it - 1] * history.values()[it] < 0 }.collect { history.times()[it] }

        then: 'the gradient errs by about (k dx)² / 6, or 0.7%, and the rows are 0.3% apart'
        zeros.size() == 4
        near(zeros[3] - zeros[0], 1.5 / 5, 0.02)
        history.min < -0.9e-3
    }

    def 'densityDiffusion is noted as idle in the default scheme alone'() {
        expect:
        Cases.start(Cases.of(CHANNEL, fluid(1), 8, 1).numerics(Numerics.automatic().withScheme(scheme).withDensityDiffusion(0.1)))
            .plan().notes().any { it.startsWith('densityDiffusion has no effect') } == (scheme == Scheme.LONG_STEP)

        where:
        scheme << Scheme.values()
    }

    def 'a slip that #what is warned of: #warned'() {
        expect:
        finish(Cell.of(Time.until(1), false, Cell.bead().fixed().withSlip(slip))).warnings().any { it.contains('could not keep its volume') } == warned

        where:
        what                            | slip                                    | warned
        'blows fluid into a closed box' | { point, t -> point * 0.01 }            | true
        'sucks in what it blows out'    | { point, t -> point * (0.01 * point.x) } | false
        'runs along the surface'        | Slips.squirmer(0.01, 0.01)              | false
    }

    def 'a ring parts two regions of fluid, and the flow outside is not felt inside, #how'() {
        given:
        def lid = new Boundary.Wall(Signal.constant(Vec.of(1, 0)))
        def c = Cell.of(time, false).build()
        def parted = Case.builder('ring').domain(Domain.of(3.2, 3.2).withOrigin(Vec.of(-1.6, -1.6)).withBoundary(Side.TOP, lid))
            .fluid(c.fluid()).resolution(c.resolution()).time(time)
            .body(Body.of('ring', Shape.circle(1.15) - Shape.circle(Cell.WALL)).fixed()).body(Cell.bead())
            .force(Force.of('turn', Forces.propulsion(Vec.of(1e-8, 0), Vec.of(0, -1e6)), 'bead'))
        c.metrics().each { parted.metric(it) }

        when:
        def metrics = finish(parted).metrics()

        then: 'the lid is a thousand times faster than the bead'
        near(metrics.spin, 0.01 * Cell.SPIN_MOBILITY, Cell.COARSE)
        Math.abs(metrics.u) < Cell.COARSE * Cell.BEAD * metrics.spin

        where:
        how       | time
        'in time' | Time.until(5)
        'steady'  | Time.steady()
    }

    private static Case.Builder periodic(Fluid medium, Body body) {
        Cases.of(PERIODIC, medium, 25, 1).body(body).metric(Metric.of('u') { it.body('disk').velocity.x })
            .metric(Metric.of('mean') { it.superficialVelocity.x + it.body('disk').area * it.body('disk').velocity.x })
    }
}
