package plankton.dsl.run

import plankton.dsl.cli.CommandSpecification

/** What a resume keeps of a script, and what it says of changes to it. */
class ScriptMemorySpec extends CommandSpecification {
    static final String MEMORIES = '''import groovy.transform.Field
include 'more.groovy'
class Tally { static int calls; static final List<Double> TIMES = [] }
class Cell { int calls; void tick(run) { calls++ } }
def local = []
shared = []
random = new Random(3)
@Field List field = []
counts = [:].withDefault { 0 }
cells = [new Cell(), new Cell()]
state = [calls: 0, law: { 1 }]
bag = new Expando(calls: 0)
shapes = [circle(1), circle(2)]
def draws = 0
def bound = new Cell()
observe bound.&tick
observe { run ->
    [local, shared, field, Tally.TIMES]*.add(run.time)
    counts.all++; cells[1].calls++; state.calls++; bag.calls++; Tally.calls++
    draws += random.nextDouble()
    note()
}
[def: { local.size() }, shared: { shared.size() }, field: { field.size() }, included: { noted() }, withDefault: { counts.all },
 inList: { cells[1].calls }, inMap: { state.calls }, expando: { bag.calls }, static: { Tally.calls },
 finalStatic: { Tally.TIMES.size() }, random: { draws }].each { name, measure -> metric(name, measure) }
metric('bound') { run -> bound.calls }
output { sample 0.01 }
'''
    static final String MORE = '''@groovy.transform.Field List notes = []
void note() { notes << 1 }
int noted() { notes.size() }
'''

    def 'every kind of variable goes on as in an unbroken run'() {
        given:
        write('more.groovy', MORE)
        assert runWith(MEMORIES, '-p', 'end=0.06') == 0: err
        def unbroken = summary().metrics
        runWith(MEMORIES, '-p', 'end=0.03', '--overwrite')

        expect:
        runWith(MEMORIES, '-p', 'end=0.06', '--resume') == 0
        summary().metrics == unbroken
        unbroken.findAll { it.value != 6 }.keySet() == ['random'].toSet()
        !(err =~ /resumed|cannot hold/)
    }

    def 'a change of #what is #outcome'() {
        given:
        def lines = "include 'more.groovy'\nrandom = new Random(1)\nobserve { random.nextInt() }\nmetric('m') { run -> 2 * run.time } // twice\n" +
                'time { end 0.02 }'
        write('more.groovy', 'def unused = 5')
        runWith(lines)
        write('more.groovy', 'def unused = 5'.replace(from, to))

        expect:
        runWith(lines.replace('end 0.02', 'end 0.04').replace(from, to), '--resume') == 0
        summary().warnings.findAll { it.contains('resumed') }*.replaceFirst(/.*? s, /, '')*.take(33) == warnings*.take(33)

        where:
        what                 | from        | to           | warnings
        'a comment'          | '// twice'  | '/* two */ ' | []
        "a metric's code"    | '2 * run'   | '3 * run'    | ['the code of the script changed.']
        'an included file'   | '= 5'       | '= 6'        | ['the code of more.groovy changed.']
        'a seed'             | 'Random(1)' | 'Random(2)'  | ['the code of the script changed.', "the first value of 'random' of the script"]

        outcome = warnings ? 'warned of' : 'no reason for a warning, and nor is a later end'
    }
}
