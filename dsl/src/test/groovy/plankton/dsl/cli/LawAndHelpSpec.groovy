package plankton.dsl.cli

import plankton.dsl.script.CaseScript
import plankton.dsl.script.words.Glossary
import plankton.dsl.script.words.Scope
import spock.util.environment.RestoreSystemProperties

class LawAndHelpSpec extends CommandSpecification {
    static final String LAWS = '''body('rod') { shape rectangle(20.mm, 12.mm); at 0.05, 0.085; data charge: 2 }
pairForce('glue', range: 4.mm) { pair -> pair.normal * (1 - pair.gap / 4.mm) }
force('trap', on: 'bead') { body, t -> load(force: vec(t, -body.position.y), torque: sin(body.angle)) }
force('trap', on: 'rod') { body, t -> vec(sqrt(0.02 - t), 0) * 1e-9 }
force('trap', on: 'rod') { body, t -> vec(0, 0) }
'''

    def 'law #options gives the load'() {
        expect:
        law(options) == 0
        out.readLines()[0] == "$variable,fx,fy,torque"
        out.readLines().drop(1).collect { it.split(',').collect { (it as double).round(9) + 0d } } == rows
        folder.resolve('law.svg').text.contains('torque')

        where:
        options                                      || variable | rows
        'glue --over gap=1mm..5mm:3 --on rod --with bead' || 'gap'    | [[0.001d, 0d, 0.75d, 0d], [0.003d, 0d, 0.25d, 0d], [0.005d, 0d, 0d, 0d]]
        'trap --over angle=0..90deg:2'               || 'angle'  | [[0d, 0d, -0.05d, 0d], [1.570796327d, 0d, -0.05d, 1d]]
    }

    def 'a law that fails is shown with its own line and what it was given'() {
        expect:
        law('trap --on rod --over time=0..0.03:2') == 2
        err.contains('case.groovy:10: It gave a value that is not finite')
        err.contains("It was given t = 0.03 and the body 'rod': position = (0.05, 0.085), angle = 0, velocity = (0, 0), spin = 0, data.charge = 2")
    }

    def 'check asks stopWhen'() {
        expect:
        plankton('check', write('case.groovy', SMALL + 'time { stopWhen { run -> run.time } }'), '--picture', folder.resolve('a.png')) == 2
        err.contains('case.groovy:7: `stopWhen` must return true or false')
    }

    def 'a run warns of each law that changes a variable, and of no other code'() {
        when:
        runWith('''
            class Latch implements ForceLaw {
                boolean late
                Load apply(BodyView body, double t) { late = late || t > 0.03; Load.NONE }
            }
            class Sound implements ForceLaw {
                Map streams = [:]
                int steps
                transient int cache
                Load apply(BodyView body, double t) { cache++; streams.computeIfAbsent(body.name) { random(1, it) }.nextDouble(); Load.NONE }
                void afterStep(RunView run) { steps++ }
            }
            def rows = 0, calls = 0
            shared = [0]
            force new Latch(), on: 'bead'
            force new Sound(), on: 'bead'
            force('reads', on: 'bead') { body, t -> shared[0]++; vec(0 * rows, 0) }
            domain { wall 'top', velocity: { t -> calls++; vec(0, 0) } }
            metric('rows') { run -> ++rows }
        ''')

        then:
        summary().warnings.collect { it.split(' when it is called')[0] }.sort() ==
                ["A law changes 'shared' of the script", "The force 'Latch' changes its 'late'", "The velocity of the side 'top' changes its 'calls'"]
    }

    def 'help #word'() {
        expect:
        plankton('help', word) == status
        words.every { (out + err).replaceAll(/\s+/, ' ').contains(it) }

        where:
        word        || status | words
        'words'     || 0      | Scope.values().collectMany { it.names() }
        'shifting'  || 0      | ['in numerics { }', 'from 0 to 1', 'can resume with another value', 'numerics { shifting 0.5 }']
        'pairForce' || 0      | ["from: 'a', to: 'b'", '`between:`']
        'law'       || 0      | ['--over']
        'inlet'     || 2      | ['Did you mean `inflow`?']
    }

    @RestoreSystemProperties
    def 'every word has a meaning, and an example that holds it and is valid'() {
        given:
        System.setProperty('plankton.cache', folder.resolve('cache').toString())
        write('trap.groovy', '')
        write('wing.csv', '0,0\n20,0\n0,15\n')
        write('stage.csv', 'time,speed\n0,0\n1,1e-3\n')
        def entries = Scope.values().collectMany { it.names() }.unique().collectMany { name -> Glossary.entries(name).collect { [name, it] } }
        def examples = entries.collect { it[1].example() }.unique()
        def script = write('case.groovy', '''domain { size 0.1, 0.1 }
            fluid { density 1000; dynamicViscosity 1 }
            body('bead') { shape circle(6.mm); at 0.02, 0.02 }
            time { end 1 }
            def k = param('k', 0)
        ''' + examples.indexed().collect { k, example -> "if (k == $k) {\n$example\n}" }.join('\n'))

        expect:
        entries.findAll { name, entry -> !entry.meaning() || !entry.example().contains(name) } == []
        examples.indices.every { CaseScript.load(script, [k: "$it".toString()], []) }
    }

    private int law(String options) {
        plankton('law', write('case.groovy', SMALL + LAWS), *options.split(' '), '--picture', folder.resolve('law.svg'))
    }
}
