package plankton.dsl.script

import plankton.dsl.script.mistakes.ScriptException
import plankton.engine.geometry.Vec
import plankton.engine.laws.Seeds

class LawsAndDataSpec extends ScriptSpecification {
    def 'a group from the rows of a table, which is an input of the script'() {
        given:
        def posts = write('posts.csv', 'x,radius,kind\n20,5,placed\n50,6.5,placed\n,8,loose\n')

        when:
        def script = CaseScript.load(write('case.groovy', BASE + '''
            def table = table('posts.csv')
            bodies('post', from: table.rows) { row ->
                shape circle(row.radius.cm); data kind: row.kind; centreOfMass 0, -1.mm
                if (row.x) { at row.x.cm, 0.5 } else { scatter seed: 2 }
            }
            force('push', on: ['post', 'post-1']) { body, t -> vec(1, 0) }
            pairForce('crank', range: 0.1, from: 'post-3', to: 'post') { pair -> vec(0, 0) }
            fluid { acceleration { t -> vec(table.signal('radius', 'x')(5.75), 0) } }
        '''), [:], [])
        def c = script.model()

        then:
        c.bodies().collect { [it.name(), it.group().get(), it.data().kind] } ==
            [['post-1', 'post', 'placed'], ['post-2', 'post', 'placed'], ['post-3', 'post', 'loose']]
        c.bodies()[1].with { [position(), shape().reach(), centreOfMass()] } == [Vec.of(0.5, 0.5), 0.065d, Vec.of(0, -0.001)]
        c.bodies().every { body -> c.forces().count { it.actsOn(body) } == 1 }
        c.pairForces()[0].with { directed && between() == ['post-3', 'post'] }
        c.fluid().acceleration().at(0).x() == 35
        posts in script.files()
        script.code().containsKey('the table posts.csv')
    }

    def 'random serves in scripts and classes, beside variables of its name and that of Math'() {
        when:
        def values = valueOf('[random.nextDouble(), new Own().random.nextDouble(), Own.draw(), quick(), random() < 1]', '''
            @CompileStatic class Own {
                Random random = random(3, 'a')
                static double draw() { random(4).nextDouble() }
            }
            @CompileStatic double quick() { random(5).nextDouble() }
            def random = random(2.0)
        ''')

        then:
        values == [Seeds.random(2), Seeds.random(3, 'a'), Seeds.random(4), Seeds.random(5)]*.nextDouble() + true
    }

    def 'the first numbers of neighbouring #kind are uniform and unrelated'() {
        given:
        def first = (1..1000).collect { stream(it).nextDouble() - 0.5d }

        expect: 'each sum within four of its standard deviations'
        Math.abs(first.sum()) < 4 * Math.sqrt(1000 / 12)
        Math.abs((1..<1000).sum { first[it] * first[it - 1] }) < 4 * Math.sqrt(1000) / 12

        where:
        kind    | stream
        'seeds' | { Seeds.random(it) }
        'names' | { Seeds.random(1, "bead-$it") }
    }

    def 'each mistake is told once, at its line'() {
        given:
        write('log.csv', 't,v\n1,1\n2,3\n')

        when:
        load('''bodies('a', from: table('log.csv').rows) { row -> shape circle(row.w) }
            bodies('b', from: [0.2, 0.25]) { x -> shape circle(0.1); at x, 0.8 }
            bodies('c', from: table('log.csv')) { row -> shape circle(0.1) }
            body('d') { shape circle(0.1); at 0.7, 0.5; centreOfMass 0.7, 0.5 }
            body('e') { shape circle(0.1); at 0.7, 0.2; prescribe spin: table('log.csv').signal('t', 'v') }
            pairForce contact(), from: 'd'
            gravity 0, random(0.5).nextDouble()''')

        then:
        def refusal = thrown(ScriptException)
        def found = refusal.mistakes()
        found*.place()*.line() == (5..11).toList()
        [found*.message(),
         ["no column 'w'", "'b-2' and 'b-1' overlap", '`.rows`', 'offset from the centroid', 'only from 1 to 2', 'needs `to:`', 'whole number']]
                .transpose().findAll { message, words -> !message.contains(words) } == []
    }
}
