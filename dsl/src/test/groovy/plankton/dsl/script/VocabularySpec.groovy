package plankton.dsl.script

import plankton.dsl.script.mistakes.ScriptException
import plankton.engine.geometry.Vec
import plankton.engine.model.Boundary
import plankton.engine.model.NoSlip
import plankton.engine.model.Scheme
import plankton.engine.model.Side

class VocabularySpec extends ScriptSpecification {
    def 'the sides of the domain'() {
        when:
        def domain = load('''domain {
            wall 'top', velocity: { t -> [2 * t, 0] }
            inflow 'left', profile: { point, t -> vec(point.y + t, 0) }
            outflow 'right'
        }''').domain()

        then:
        domain.boundary(Side.TOP).velocity().at(3) == Vec.of(6, 0)
        domain.boundary(Side.LEFT).profile().at(Vec.of(0, 0.5), 0.5, Vec.of(1, 0), 2) == Vec.of(2.5, 0)
        domain.boundary(Side.RIGHT) instanceof Boundary.FreeOutflow
        domain.boundary(Side.BOTTOM).velocity().at(0) == Vec.ZERO
    }

    def 'the fluid, of which a later block overrides an earlier one'() {
        when:
        def fluid = load('''
            domain { periodic 'x', 'y' }
            fluid { dynamicViscosity 2; initialVelocity { point -> point * 2 }; holdMeanVelocity 1, 0 }
        ''').fluid()

        then:
        fluid.kinematicViscosity() == 0.002d
        fluid.initialVelocity().get().apply(Vec.of(1, 2)) == Vec.of(2, 4)
        fluid.heldMeanVelocity().get() == Vec.of(1, 0)
    }

    def 'a body and its motion'() {
        when:
        def body = load('''body('a') {
            at 0.3, 0.4
            density 1200
            data charge: 2
            prescribe spin: { t -> -t }
            initial velocity: 1, 2
            slip { point, t -> point * t }
            shape rectangle(0.4, 0.2) - circle(0.02)
        }''').bodies()[0]

        then:
        [body.position(), body.density(), body.data()] == [Vec.of(0.3, 0.4), 1200, [charge: 2]]
        body.prescribedSpin().get().at(2) == -2
        body.prescribedVelocity().empty
        body.initialVelocity() == Vec.of(1, 2)
        body.slip().get().at(Vec.of(1, 0), 3) == Vec.of(3, 0)
    }

    def 'a group follows its seed'() {
        given:
        def places = { seed -> load("bodies('g', count: 12 / 4) { shape circle(0.06); scatter seed: $seed, gap: 0.01 }").bodies() }

        expect:
        places(1)*.name() == ['g-1', 'g-2', 'g-3']
        places(1)*.position() != places(2)*.position()
    }

    def 'an outline is found beside the file that names it'() {
        given:
        write('parts/wedge.csv', '0,0\n4,0\n0,3\n')
        write('parts/wedge.groovy', "wedge = outline('wedge.csv')")

        expect:
        valueOf('wedge.area', "include 'parts/wedge.groovy'") == 6
    }

    def 'numerics, output and expectations'() {
        when:
        def c = load('''
            numerics {
                scheme 'predictor-corrector'; noSlip 'ghosts'; soundSpeed 3; step 1.ms
                smoothingRatio 1.3; shifting 0.4; densityDiffusion 0.2; massStep 0.1; drift 0.6
            }
            time { stopWhenSteady 1e-3; stopWhen { run -> true } }
            output { every 0.5; sample 0.25; probe 'p', at: [0.1, 0.2] }
            expect('e', 4, within: 1.percent, margin: 0.5) { run -> 4 }
        ''')

        then:
        with(c.numerics()) {
            [scheme(), noSlip()] == [Scheme.PREDICTOR_CORRECTOR, NoSlip.GHOSTS]
            [soundSpeed(), step(), smoothingRatio(), shifting(), densityDiffusion(), massStep(), drift()]*.asDouble == [3d, 1e-3d, 1.3d, 0.4d, 0.2d, 0.1d, 0.6d]
        }
        c.time().steadyTolerance().asDouble == 1e-3d
        c.time().stopWhen().get().test(null)
        [c.output().every().asDouble, c.output().sample().asDouble, c.output().probes()[0].at()] == [0.5d, 0.25d, Vec.of(0.1, 0.2)]
        c.metrics()[0].expectation().get().with { [value(), within(), margin()] } == [4d, 0.01d, 0.5d]
    }

    def 'parameters take the type of their default'() {
        given:
        def typed = [a: '0.0025', b: '2.5e-3', c: '2.5mm', d: '2.5.mm', n: '1e3', word: '12', flag: 'TRUE', turn: '-90deg']

        when:
        def others = "[param('n', 4), param('word', 'x'), param('flag', false), param('z', 7)]"
        def values = valueOf("['a', 'b', 'c', 'd', 'turn'].collect { param(it, 1.0) } + $others", '', typed)

        then:
        values == [0.0025d] * 4 + [-Math.PI / 2, 1000, '12', true, 7]
        values[5] instanceof Integer
    }

    def '-p #given is refused'() {
        when:
        load(given, "param('count', 4); param('width', 1.mm); param('flag', true)")

        then:
        def refusal = thrown(ScriptException)
        refusal.message.contains(message)

        where:
        given             | message
        [count: '2.5']    | 'is a count'
        [count: '1e12']   | 'too large'
        [width: 'NaN']    | 'is a number'
        [width: '1e999']  | 'is a number'
        [width: '2,5']    | 'Decimals follow a point'
        [width: '2 feet'] | 'is a number'
        [flag: 'maybe']   | '`true` or `false`'
        [widht: '1']      | 'Did you mean `width`?'
    }

    def 'the shipped case #file.name is valid'() {
        expect:
        CaseScript.load(file.toPath(), [:], []).model().name() == file.name - '.groovy'

        where:
        file << HOME.resolve('cases').toFile().listFiles().findAll { it.name.endsWith('.groovy') }.sort()
    }
}
