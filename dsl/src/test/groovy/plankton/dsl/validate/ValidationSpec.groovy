package plankton.dsl.validate

import static plankton.dsl.validate.Verdict.FAILED
import static plankton.dsl.validate.Verdict.MET
import static plankton.dsl.validate.Verdict.MISSED
import static plankton.dsl.validate.Verdict.REPORTED

import java.nio.file.Files
import java.util.concurrent.CopyOnWriteArrayList
import java.util.concurrent.atomic.AtomicReference
import plankton.dsl.report.Plot
import plankton.dsl.script.ScriptSpecification
import plankton.engine.plugin.Observer
import plankton.engine.plugin.RunView

class ValidationSpec extends ScriptSpecification {
    /** Free fluid under a uniform push, whose speed is the push times the time. */
    static final String PUSHED = '''def push = param('push', 1e-3)
def breaks = param('breaks', false)
domain { size 1, 1; periodic 'x', 'y' }
fluid { density 1; kinematicViscosity 1e-3; acceleration push, 0 }
resolution { spacing 0.125 }
time { end 1 }
numerics { step 0.1 }
metric('speed') { run ->
    assert !(breaks && run.time > 0.5)
    run.superficialVelocity.x
}
'''

    List<String> log = new CopyOnWriteArrayList<>()

    def setup() {
        write('cases/pushed.groovy', PUSHED)
    }

    def 'a row meets its bar, misses it, or has none; and rows share a run'() {
        when:
        def rows = validation { plan ->
            def run = plan.run('pushed')
            speed(plan.quick('a'), run, 1e-3)
            speed(plan.quick('b'), run, 1.02e-3)
            plan.quick('c').check('speed', run) { Reading.compare(run.metric('speed'), 1, 'a guess').reported('it is a guess.') }
        }.run(2)

        then:
        rows*.reading()*.verdict() == [MET, MISSED, REPORTED]
        Row.reasons(rows) == ['c, reported: it is a guess.']
        rows[1].reading().error() == '-2%'
        log[0] == 'runs: 1 to make, 0 kept'
    }

    def 'a row without a bar needs a reason'() {
        when:
        Reading.compare(1, 2, 'exact').reported(' ')

        then:
        thrown(IllegalArgumentException)
    }

    def 'a row of a reference that is #fate stops the validation'() {
        given:
        write('cases/reference/speeds.csv', 'name,speed\neasy,1e-3\nhard,2e-3\n')

        when:
        validation { plan ->
            def table = plan.reference('speeds.csv')
            speed(plan.quick('a').against(table.where('name', 'easy')), plan.run('pushed'), 1e-3)
            treat(plan, table.where('name', 'hard'))
        }

        then:
        def refusal = thrown(IllegalArgumentException)
        refusal.message ==~ /No study checks or waives line 3 of .*speeds.csv./

        where:
        fate                     | treat
        'only read'              | { plan, row -> row.number('speed') }
        'named without a check'  | { plan, row -> plan.quick('b').against(row) }
    }

    def 'a waiver is a row of the table, and the report gives its reason'() {
        given:
        write('cases/reference/speeds.csv', 'name,speed\nhard,2e-3\n')
        def validation = validation { plan -> plan.quick('a').waive('the hard one', plan.reference('speeds.csv'), 'no case has it.') }

        expect:
        validation.run(1)*.reading()*.verdict() == [Verdict.WAIVED]
        validation.report().getText('UTF-8').contains('a, waived: no case has it.')
        folder.resolve('out/validation.md').getText('UTF-8').contains('a, waived: no case has it.')
    }

    def 'a value that is not a number misses every bar'() {
        expect:
        [Reading.compare(Double.NaN, 1, '').within(1), Reading.atLeast(Double.NaN, 0), Reading.atMost(Double.NaN, 0)]*.verdict() == [MISSED] * 3
    }

    def 'a run that #problem fails its own rows and no others'() {
        given:
        def validation = validation { plan ->
            speed(plan.quick('bad'), plan.run('pushed').with(parameter, 'true'), 1e-3)
            speed(plan.quick('good'), plan.run('pushed'), 1e-3)
        }

        expect:
        validation.run(1)*.reading()*.verdict() == [FAILED, MET]
        validation.failures().size() == 1
        validation.failures()[0].contains(named)
        validation.report().getText('UTF-8').contains("pushed_$parameter=true")

        where:
        problem       | parameter | named
        'breaks down' | 'breaks'  | 'speed'
        'is refused'  | 'unknown' | 'unknown'
    }

    def 'a finished run is kept, with its time'() {
        given:
        def first = validation(this.&twoPushes).run(2)

        when:
        def second = validation(this.&twoPushes).run(2)

        then:
        log.last() == 'runs: 0 to make, 2 kept'
        second == first
    }

    def 'a run is made again when #changed has changed'() {
        given:
        write('cases/pushed.groovy', PUSHED.replace('time { end 1 }', "include 'time.groovy'"))
        write('cases/time.groovy', 'time { end 1 }')
        validation(this.&twoPushes).run(1)
        write("cases/$changed", text)

        expect:
        validation(this.&twoPushes).run(1)*.reading()*.ours() == ['0.002', '0.004']
        !log.any { it.contains('resuming') }

        where:
        changed         | text
        'pushed.groovy' | PUSHED.replace('end 1', 'end 2')
        'time.groovy'   | 'time { end 2 }'
    }

    def 'a run of another build is made again'() {
        given:
        validation(this.&twoPushes).run(1)
        folder.resolve('out/runs/pushed/effort.json').text = '{"builds": ["another"], "seconds": 1}'

        when:
        validation(this.&twoPushes).run(1)

        then:
        'runs: 1 to make, 1 kept' in log
        !log.any { it.contains('resuming') }
    }

    def 'a run that was cut off carries on from where it was, with the memory of its script, and repeats no step'() {
        given:
        write('cases/pushed.groovy', PUSHED + "samples = []\nmetric('samples') { run -> (samples << run.time).size() }\n")
        def steps = []
        def current = new AtomicReference<Validation>()
        Observer counter = new StepCounter(steps: steps, current: current)
        Run run
        def study = { Plan plan ->
            run = plan.run('pushed').altered('counted') { it.toBuilder().observer(counter).build() }
            speed(plan.quick('a'), run, 1e-3)
        }

        when:
        current.set(validation(study))
        def cutOff = current.get().run(1)
        def resumed = validation(study).run(1)

        then:
        cutOff*.reading()*.ours() == ['not finished']
        resumed*.reading()*.verdict() == [MET]
        log.any { it.contains('resuming') }
        steps == 0L..10L
        run.metric('samples') == 11
    }

    def 'the names #names, with full #full, select #parts'() {
        expect:
        validation(full, names, this.&named).runsByName().keySet().toList() == parts

        where:
        full  | names                | parts
        false | []                   | ['orbit-1', 'orbital']
        false | ['orbit']            | ['orbit-1']
        true  | ['orbit']            | ['orbit-1', 'orbit-2']
        true  | ['orbital', 'orbit-2'] | ['orbit-2', 'orbital']
    }

    def 'the name #name is refused'() {
        when:
        validation(false, [name], this.&named)

        then:
        def refusal = thrown(IllegalArgumentException)
        refusal.message.contains(advice)

        where:
        name      | advice
        'orbti'   | "Did you mean 'orbit'?"
        'zebra'   | '--list'
        'orbit-2' | 'add --full'
    }

    def 'the report gathers what separate commands have finished, and draws it'() {
        when:
        ['weak', 'strong'].each { name ->
            validation(false, [name], this.&twoPushes).with { run(1); report() }
        }
        def markdown = folder.resolve('out/validation.md').getText('UTF-8')

        then:
        markdown.findAll(/(?m)^\| (\w+) \| speed .* ok \|$/) { it[1] } == ['weak', 'strong']
        markdown.findAll(/\]\((.*)\)/) { it[1] }.count { Files.size(folder.resolve("out/$it")) > 0 } == 2
        folder.resolve('out/report.html').getText('UTF-8').findAll(/href="data:([\w\/+]+);[^"]+">Save/) { it[1] } == ['image/svg+xml', 'text/csv', 'image/png']
    }

    /** Notes the number of each step, and stops the validation after the third. No checkpoint holds its notes. */
    static class StepCounter implements Observer {
        transient List<Long> steps
        transient AtomicReference<Validation> current

        void observe(RunView now) {
            steps << Math.round(10 * now.time())
            if (steps.size() == 4) {
                current.get().requestStop()
            }
        }
    }

    private Validation validation(boolean full = false, List<String> names = [], Closure study) {
        new Validation([study as Study], new Validation.Selection(full, names), folder.resolve('cases'), folder.resolve('out'), log.&add)
    }

    private void twoPushes(Plan plan) {
        def weak = plan.run('pushed')
        speed(plan.quick('weak'), weak, 1e-3)
        speed(plan.quick('strong'), weak.with('push', 2e-3d), 2e-3)
        plan.plot('speed', [weak]) { new Plot('speed', 't', 'u').line('u', weak.history('speed').x(), weak.history('speed').y()) }
        plan.picture('flow', weak, 'speed')
    }

    private void named(Plan plan) {
        [plan.quick('orbit-1'), plan.full('orbit-2'), plan.quick('orbital')].each { speed(it, plan.run('pushed'), 1e-3) }
    }

    private static void speed(Plan.Part part, Run run, double reference) {
        part.check('speed', run) { Reading.compare(run.metric('speed'), reference, 'exact').within(0.01) }
    }
}
