package plankton.engine.model

import static plankton.engine.geometry.Shape.circle
import static plankton.engine.geometry.Shape.polygon
import static plankton.engine.geometry.Shape.rectangle
import static plankton.engine.model.Side.LEFT
import static plankton.engine.model.Side.RIGHT
import static plankton.engine.model.Side.TOP

import plankton.engine.geometry.Shape
import plankton.engine.geometry.Vec
import plankton.engine.plugin.Load
import plankton.engine.plugin.PairLoad
import spock.lang.Specification

class ValidationSpec extends Specification {
    static final Domain BOX = Domain.of(2, 1)
    static final Domain RING = BOX.withPeriodicX()
    static final Fluid WATER = Fluid.ofDensity(1000).withDynamicViscosity(1e-3)
    static final Shape ELL = polygon([[0, 0], [4, 0], [4, 1], [1, 1], [1, 4], [0, 4]].collect { Vec.of(it[0] / 10, it[1] / 10) })

    def 'a wrong setting is named: #words'() {
        expect:
        def mistake = onlyMistakeOf(change)
        "$mistake.block/$mistake.word" == place
        mistake.message().contains(words)

        where:
        place                     | words                           | change
        'domain/'                 | 'no domain'                     | { it.domain(null) }
        'domain/size'             | 'positive, but is -1'           | { it.domain(Domain.of(2, -1)) }
        'fluid/'                  | 'no viscosity'                  | { it.fluid(Fluid.ofDensity(1000)) }
        'fluid/density'           | 'density of the fluid is miss'  | { it.fluid(WATER.withDensity(Double.NaN)) }
        'fluid/dynamicViscosity'  | 'positive, but is 0'            | { it.fluid(WATER.withDynamicViscosity(0)) }
        'fluid/acceleration'      | 'must be finite'                | { it.fluid(WATER.withAcceleration { t -> Vec.of(1d / t, 0) }) }
        'fluid/initialVelocity'   | 'fails: no table'               | { it.fluid(WATER.withInitialVelocity { throw new IOException('no table') }) }
        'fluid/holdMeanVelocity'  | 'needs a periodic direction'    | { it.fluid(WATER.withHeldMeanVelocity(Vec.ZERO)) }
        'fluid/holdMeanVelocity'  | 'along y'                       | { it.domain(RING).fluid(WATER.withHeldMeanVelocity(Vec.of(0, 1))) }
        'gravity/'                | 'in the plane'                  | { it.gravity(Vec.of(0, 0, -9.81)) }
        'resolution/spacing'      | '20,000,000,000 particles'      | { it.resolution(Resolution.of(1e-5)) }
        'resolution/spacing'      | '.mm or .um missing'            | { it.resolution(Resolution.of(2.5)) }
        'resolution/refine'       | 'from 1 to 32, but is 0.5'      | { it.resolution(Resolution.of(0.05).withRefinement(0.5)) }
        'resolution/refine'       | 'needs a criterion'             | { it.resolution(Resolution.of(0.05).withRefinement(2)) }
        'time/end'                | 'but is Infinity'               | { it.time(Time.until(Double.POSITIVE_INFINITY)) }
        'time/stopWhenSteady'     | 'but is -1'                     | { it.time(Time.until(1).withSteadyTolerance(-1)) }
        'time/end'                | 'steady() or end'               | { it.time(Time.steady().withEnd(1)) }
        'time/stopWhen'           | 'steady() or stopWhen'          | { it.time(Time.steady().withStopWhen { true }) }
        'numerics/soundSpeed'     | 'Sound needs inertia'           | { it.fluid(WATER.withCreeping(true)).numerics(Numerics.automatic().withSoundSpeed(1)) }
        'numerics/smoothingRatio' | 'from 1 to 1.6'                 | { it.numerics(Numerics.automatic().withSmoothingRatio(3)) }
        'output/every'            | '1,000,000 frames'              | { it.output(Output.defaults().withEvery(1e-5)) }
        'output/probe'            | '(3, 0.5), is outside the box'  | { it.output(Output.defaults().withProbe('p', Vec.of(3, 0.5))) }
        'output/line'             | 'points of line'                | { it.output(Output.defaults().withLine('l', Vec.ZERO, Vec.of(1, 1), 1)) }
        'metric/'                 | "Use 'margin'"                  | { it.metric(metric('m').withExpectation(Expectation.relative(0, 0.1))) }
        'metric/'                 | "Two metrics are named 'm'"     | { it.metric(metric('m')).metric(metric('m')) }
        'metric/'                 | "cannot be named 'time'"        | { it.metric(metric('time')) }
    }

    def 'a wrong body is named, with its place: #words'() {
        expect:
        onlyMistakeOf(change).message().contains(words)

        where:
        words                                    | change
        "'a' at (3, 0.5) is outside the box"     | { it.body(disk('a', 3, 0.5)) }
        "'a' at (1, -0.1) is outside the box"    | { it.body(disk('a', 1, -0.1).fixed()) }
        'overlaps the top wall'                  | { it.body(disk('a', 1, 0.95)) }
        'touches the left wall'                  | { it.body(disk('a', 0.1, 0.5)) }
        'overlaps the bottom wall'               | { it.body(body('a', rectangle(0.8, 0.1), 1, 0.2).withAngle(1)) }
        'too large for the box'                  | { it.body(body('a', circle(20), 1, 0.5).fixed()) }
        'thinner than the finest spacing'        | { it.body(body('a', rectangle(0.5, 0.04), 1, 0.5)) }
        "density of 'a' must be positive"        | { it.body(disk('a', 1, 0.5).withDensity(-3)) }
        'cannot have an initial one'             | { it.body(disk('a', 1, 0.5).fixed().withInitialSpin(1)) }
        "'b' and 'a' overlap"                    | { it.body(disk('a', 1, 0.5).fixed()).body(disk('b', 1.15, 0.5)) }
        'near (1.075, 0.5)'                      | { it.body(disk('a', 1, 0.5)).body(disk('b', 1.15, 0.5)) }
        'across a periodic side'                 | { it.domain(RING).body(disk('a', 0.05, 0.5)).body(disk('b', 1.95, 0.5)) }
        'its own periodic image'                 | { it.domain(RING).body(body('a', rectangle(2.1, 0.1), 1, 0.5)) }
        "'in' and 'out' overlap"                 | { it.body(body('out', rectangle(0.8, 0.8), 1, 0.5)).body(disk('in', 1, 0.5)) }
        "'out' and 'in' overlap"                 | { it.body(disk('in', 1, 0.5)).body(body('out', rectangle(0.8, 0.8), 1, 0.5)) }
        "'twin' and 'a' overlap"                 | { it.body(body('a', ELL, 1, 0.5)).body(body('twin', ELL, 1, 0.5)) }
        "'up' and 'a' overlap"                   | { it.body(body('a', rectangle(0.8, 0.1), 1, 0.5)).body(body('up', rectangle(0.1, 0.8), 1.2, 0.5)) }
        "Two bodies or groups are named 'a'"     | { it.body(disk('a', 0.5, 0.5)).body(disk('a', 1.5, 0.5)) }
        "calls a member 'a-2'"                   | { it.body(disk('a-2', 0.5, 0.5)).group(Group.scatter(disk('a', 0, 0), 2)) }
        'must be from 1 to 100000'               | { it.group(Group.scatter(disk('a', 0, 0), Integer.MAX_VALUE)) }
        "Did you mean 'swimmer'?"                | { it.body(disk('swimmer', 1, 0.5)).force(Force.of('push', { b, t -> Load.NONE }, 'swimer')) }
        "label 'gravity' is taken"               | { it.body(disk('a', 1, 0.5)).force(Force.of('gravity', { b, t -> Load.NONE }, 'a')) }
        "range of the pair force 'p' is missing" | { it.pairForce(pair()) }
        'That side is periodic or open'          | { it.domain(RING).body(disk('a', 1, 0.5)).pairForce(pair().withRange(1).withBetween('a', 'left')) }
    }

    def 'sides that cannot work together are named: #words'() {
        expect:
        onlyMistakeOf { it.domain(domain) }.message().contains(words)

        where:
        words                                  | domain
        'inflow on the left has no way out'    | fed()
        'has nothing to feed it'               | BOX.withBoundary(RIGHT, new Boundary.Outflow(Profile.uniform(1)))
        '1 m^2/s enters on the left, 2 m^2/s'  | fed().withBoundary(TOP, new Boundary.Outflow(Profile.uniform(1)))
        'leaves on the right at t ='           | fed().withBoundary(RIGHT, new Boundary.Outflow({ p, s, d, t -> d * (1 + t) } as Profile))
        'can only slide along itself'          | BOX.withBoundary(TOP, new Boundary.Wall(Signal.constant(Vec.of(1, 0.1))))
        'at t = 0.137 s, but a wall'           | BOX.withBoundary(TOP, new Boundary.Wall({ t -> Vec.of(0, t) } as Signal))
        'right side cannot be a wall or open'  | RING.withBoundary(RIGHT, new Boundary.FreeOutflow())
    }

    def 'this is allowed: #what'() {
        expect:
        change(sound()).build().name() == 'case'

        where:
        what                                   | change
        'fixed bodies that overlap'            | { it.body(disk('a', 1, 0).fixed()).body(disk('b', 1.1, 0).fixed()) }
        'a body across a periodic side'        | { it.domain(RING).body(disk('a', 0, 0.5)) }
        'a disk in the nook of an L'           | { it.body(Body.of('l', ELL.moved(0.5, 0.2))).body(disk('a', 0.701, 0.401)) }
        'a disk inside a ring'                 | { it.body(body('ring', circle(0.4) - circle(0.2), 1, 0.5)).body(disk('a', 1, 0.5)) }
        'a vessel larger than the box'         | { it.body(body('vessel', rectangle(3, 2) - circle(0.4), 1, 0.5).fixed()) }
        'profiles of equal flux'               | { it.domain(fed().withBoundary(TOP, new Boundary.Outflow(Profile.uniform(0.5)))) }
        'a free outflow'                       | { it.domain(fed().withBoundary(RIGHT, new Boundary.FreeOutflow())) }
        'a step that covers half of an inflow' | { it.domain(fed().withBoundary(RIGHT, new Boundary.Outflow(Profile.uniform(0.5)))).body(step()) }
        'bodies named left and right'          | { it.body(disk('left', 0.5, 0.5)).body(disk('right', 1.5, 0.5)) }
    }

    def 'all mistakes come at once'() {
        when:
        sound().fluid(Fluid.ofDensity(-1)).time(null).body(disk('a', 9, 9)).domain(fed()).build()

        then:
        def e = thrown(InvalidCaseException)
        e.mistakes()*.block() == ['fluid', 'fluid', 'time', 'body', 'domain']
        e.message.readLines().size() == 5
    }

    def 'a body takes the density of the fluid, and stays where it was drawn'() {
        when:
        def placed = sound().body(Body.of('l', ELL.moved(1, 0.2))).build().bodies()[0]

        then:
        placed.density() == 1000
        (placed.position() - Vec.of(1 + 0.95d / 7, 0.2 + 0.95d / 7)).length() < 1e-12
        placed.shape().centroid().length() < 1e-12
    }

    def 'a case is not changed by its builder, nor by one made from it'() {
        given:
        def builder = sound()
        def built = builder.build()

        when:
        builder.metric(metric('late'))
        def changed = built.toBuilder().time(Time.until(99)).metric(metric('other')).build()

        then:
        built.metrics().empty
        built.time().end() == 10
        changed.time().end() == 99
    }

    static Mistake onlyMistakeOf(Closure change) {
        try {
            change(sound()).build()
        } catch (InvalidCaseException e) {
            assert e.mistakes().size() == 1
            return e.mistakes()[0]
        }
        throw new AssertionError('The case was accepted' as Object)
    }

    static Case.Builder sound() {
        Case.builder('case').domain(BOX).fluid(WATER).resolution(Resolution.of(0.05)).time(Time.until(10))
    }

    static Domain fed() { BOX.withBoundary(LEFT, new Boundary.Inflow(Profile.parabolic(1))) }

    static Body body(String name, Shape shape, double x, double y) { Body.of(name, shape).withPosition(Vec.of(x, y)) }

    static Body disk(String name, double x, double y) { body(name, circle(0.1), x, y) }

    static Body step() { body('step', rectangle(0.5, 0.5), 0.25, 0.25).fixed() }

    static Metric metric(String name) { Metric.of(name) { 0d } }

    static PairForce pair() { PairForce.of('p') { PairLoad.NONE } }
}
