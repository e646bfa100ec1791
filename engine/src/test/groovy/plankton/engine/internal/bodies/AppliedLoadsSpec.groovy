package plankton.engine.internal.bodies

import static plankton.engine.internal.Cases.CHANNEL
import static plankton.engine.internal.Cases.CLOSED
import static plankton.engine.internal.Cases.PERIODIC
import static plankton.engine.internal.Cases.disk
import static plankton.engine.internal.Cases.fluid
import static plankton.engine.internal.Cases.near

import plankton.engine.geometry.Vec
import plankton.engine.internal.Cases
import plankton.engine.model.Body
import plankton.engine.model.Case
import plankton.engine.model.Domain
import plankton.engine.model.Force
import plankton.engine.model.PairForce
import plankton.engine.model.Time
import plankton.engine.plugin.ForceLaw
import plankton.engine.plugin.Load
import plankton.engine.plugin.PairForceLaw
import plankton.engine.plugin.PairLoad
import plankton.engine.plugin.PairView
import spock.lang.Specification

class AppliedLoadsSpec extends Specification {
    static final Body A = disk(0.1, 0.85, 0.5, 'a')
    static final Body B = disk(0.1, 0.15, 0.5, 'b')
    static final Closure<PairLoad> REPELS = { PairView pair -> PairLoad.of(pair.normal * Math.exp(-pair.gap)) }
    static final Closure<PairLoad> TURNS_FIRST = { PairView pair -> PairLoad.NONE.withTorques(1, 0) }

    def 'a pair shows the images that meet, with b at x = #x'() {
        given:
        def seen = []
        def c = caseOf(CHANNEL, A, B.withPosition(Vec.of(x, 0.5))).pairForce(pairForce(0.2) { PairView pair ->
            seen = [pair.pointOnSecond - pair.second.position, pair.first.separationTo(pair.second), pair.second.separationTo(pair.first), pair.second]
            PairLoad.NONE
        }.withBetween('a', 'b'))
        def trial = new LawTrial(c.build(), 0.1, 1)

        when:
        trial.atTime('law', trial.solids.bodies[0], 0)

        then:
        near(seen[0], Vec.of(-0.1, 0), 1e-12) && near(seen[1], Vec.of(0.3, 0), 1e-12) && near(seen[2], Vec.of(-0.3, 0), 1e-12)
        [(trial.solids.bodies[1]): 'found'][seen[3]] == 'found'

        where:
        x << [0.15d, 1.15d, -2.85d]
    }

    def 'a range of #range acts with every image in it'() {
        given:
        def apart = Vec.of(0.7, 0.15)
        def c = caseOf(PERIODIC, A, B.withPosition(A.position() - apart)).pairForce(pairForce(range, REPELS))
        def images = [-5..5, -5..5].combinations { i, j -> apart + Vec.of(i, j) }.findAll { it.length() - 0.2 < range }

        expect:
        near(loadOn('a', c).force(), images.sum { it.unit().multiply(Math.exp(0.2 - it.length())) } as Vec, 1e-9)

        where:
        range << [0.2d, 0.6d, 2.3d]
    }

    def 'a body meets each of its own images once'() {
        given:
        def c = caseOf(CHANNEL, A).pairForce(pairForce(2.5) { PairLoad.NONE.withTorques(1, 1) }.withBetween('a', 'a'))

        expect:
        loadOn('a', c).torque().z() == 4
    }

    def 'the first of a pair is of #from'() {
        given:
        def c = caseOf(CHANNEL, A, B).pairForce(pairForce(0.45) { PairView pair ->
            PairLoad.of(pair.normal * 2).withTorques(pair.first.name == from ? 3 : -1, 5)
        }.withFromTo(from, to))

        expect:
        with(loadOn('b', c)) {
            near(force(), push, 1e-12) && near(torque().z(), turn, 1e-12)
        }

        where:
        from     | to       || push         | turn
        'a'      | 'b'      || Vec.of(2, 0) | 5
        'b'      | 'a'      || Vec.of(2, 0) | 3
        'bottom' | 'b'      || Vec.of(0, 2) | 5
        'b'      | 'bottom' || Vec.of(0, 2) | 3
    }

    def 'a law that is #kind is #verdict'() {
        expect:
        with(LawDoubts.of(caseOf(domain, *bodies).pairForce(force).build())) { doubts ->
            words ? doubts.size() == 1 && doubts[0].contains(words) : doubts.empty
        }

        where:
        kind              | domain  | bodies                 | force                                              || words
        'symmetric'       | CHANNEL | [A, B]                 | pairForce(0.2, REPELS)                             || ''
        'one-sided'       | CLOSED  | [A, B]                 | pairForce(0.1, TURNS_FIRST).withBetween('b', 'a')  || "`first` is 'a' only because"
        'directed'        | CLOSED  | [A, B]                 | pairForce(0.1, TURNS_FIRST).withFromTo('b', 'a')   || ''
        'within a group'  | CLOSED  | [A, B]*.withGroup('g') | pairForce(0.1, TURNS_FIRST).withFromTo('g', 'g')   || 'Both are in from: and in to:'
        'random'          | CLOSED  | [A, B]                 | pairForce(0.1, noise())                            || ''
        'long'            | CHANNEL | [A, B]                 | pairForce(0.6, REPELS)                             || 'more than one periodic image'
        'endless'         | CHANNEL | [A, B]                 | pairForce(1e9, REPELS)                             || 'cut off at 8 m'
        'on fixed bodies' | CLOSED  | [A, B]*.fixed()        | pairForce(0.9, REPELS).withBetween('a', 'b')       || 'never acts'

        verdict = words ? 'warned of' : 'left alone'
    }

    def 'a start that is far beyond a periodic side is taken for a slip of units'() {
        expect:
        LawDoubts.of(caseOf(CHANNEL, A.withPosition(Vec.of(850, 0.5))).build())[0].contains('Is a unit')
    }

    def 'total loads balance on a free body, and the walls carry its weight'() {
        given:
        def c = Cases.of(CHANNEL, fluid(1).withCreeping(true), 16, 1).time(Time.steady()).gravity(Vec.of(0, -1))
                .body(disk(0.2, 0.5, 0.4).withDensity(3))
                .force(Force.of('turn', { on, t -> Load.of(Vec.ZERO, 0.1d) } as ForceLaw, 'disk'))
                .pairForce(pairForce(0.3) { PairView pair -> PairLoad.of(pair.normal * 0.2d) })
        def solver = Cases.start(c)

        when:
        solver.settle()
        def (body, floor, lid) = solver.flow().with { [it.body('disk'), it.wall('bottom'), it.wall('top')] }

        then:
        body.totalForce.length() < 1e-6 && Math.abs(body.totalTorque.z) < 1e-6
        near(body.fluidTorque.z, -0.1, 1e-5)
        near(floor.totalForce - floor.fluidForce, Vec.of(0, -0.2), 1e-12)
        near((floor.totalForce + lid.totalForce).y, -2 * Math.PI * 0.04, 0.01)

        cleanup:
        solver.close()
    }

    def 'a law cannot read a total load'() {
        when:
        loadOn('a', caseOf(CLOSED, A).force(Force.of('law', { body, t -> Load.of(body.totalForce) } as ForceLaw, 'a')))

        then:
        def failure = thrown(PluginFailure)
        failure.message.contains('cannot read a total load')
    }

    def 'the centre of mass of a heavy spinning body falls freely, while its centroid circles it'() {
        given:
        def offset = Vec.of(0.05, 0)
        def body = disk(0.15, 0.45, 0.5).withDensity(1e7).withCentreOfMass(offset).withInitialSpin(2).withInitialVelocity(Vec.of(0, -0.1))
        def solver = Cases.solve(Cases.of(CLOSED, fluid(1), 12, 1).gravity(Vec.of(0, -0.1)).body(body))

        expect:
        with(solver.flow().body('disk')) {
            near(it.angle, 2, 0.005)
            (it.position + offset.rotated(it.angle) - Vec.of(0.5, 0.45)).length() < 0.01 * offset.length()
        }

        cleanup:
        solver.close()
    }

    private static Closure<PairLoad> noise() {
        def random = new Random(1)
        return { PairLoad.NONE.withTorques(random.nextDouble(), 0) }
    }

    private static PairForce pairForce(double range, Closure<PairLoad> law) {
        PairForce.of('law', law as PairForceLaw).withRange(range)
    }

    private static Case.Builder caseOf(Domain domain, Body... bodies) {
        bodies.inject(Cases.of(domain, fluid(1), 20, 1)) { c, body -> c.body(body) }
    }

    private static Load loadOn(String name, Case.Builder c) {
        def trial = new LawTrial(c.build(), 0.05, 1)
        trial.atTime('law', trial.solids.named(name)[0], 0)
    }
}
