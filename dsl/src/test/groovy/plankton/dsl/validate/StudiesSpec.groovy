package plankton.dsl.validate

import static plankton.dsl.validate.Verdict.MET
import static plankton.dsl.validate.Verdict.MISSED

import groovy.json.JsonOutput
import groovy.json.JsonSlurper
import java.nio.file.Files
import plankton.dsl.script.ScriptSpecification
import plankton.dsl.validate.studies.Studies

/** Gives the shipped studies made-up results, just inside and just outside their bars. */
class StudiesSpec extends ScriptSpecification {
    Plan plan

    def setup() {
        plan = new Plan(new Workspace(HOME.resolve('cases'), folder))
        Studies.ALL*.describe(plan)
    }

    def 'every row of every reference is checked or waived'() {
        expect:
        plan.unclaimed.keySet()*.fileName*.toString() == HOME.resolve('cases/reference').toFile().list().findAll { it.endsWith('.csv') }.sort()
        plan.unclaimed.findAll { it.value } == [:]
    }

    def 'every expect of the cases in checks has its row'() {
        expect:
        HOME.resolve('cases/checks').toFile().listFiles().collectMany { file ->
            file.text.findAll(/expect\('([^']+)'/) { "checks-${file.name - '.groovy'}: ${it[1]}".toString() }
        } - plan.checks.collect { "${it.part()}: ${it.quantity()}".toString() } == []
    }

    def '#part, #quantity: #inside meets the bar and #outside misses it'() {
        expect:
        [inside, outside].collect { verdict(part, quantity, results(it as double)) } == [MET, MISSED]

        where:
        part             | quantity         | inside | outside | results
        'turek-steady'   | 'drag'           | 5.595  | 5.597   | { [metrics: [drag: it]] }
        'turek-steady'   | 'lift'           | 0.0101 | 0.01    | { [metrics: [lift: it]] }
        'turek-shedding' | 'peak drag'      | 3.259  | 3.261   | { peak -> [time: 8, series: wave('drag', peak)] }
        'turek-shedding' | 'peak lift'      | 0.968  | 0.966   | { peak -> [time: 8, series: wave('lift', peak)] }
        'density'        | 'mean speed'     | 0.2001 | 0.1997  | { [metrics: [outflow: it]] }
        'momentum'       | 'top mean'       | 1e-6   | 2e-6    | { [series: "time,box speed\n0,0\n1,$it\n2,0\n"] }
        'rotors-5.94'    | 'hexatic order'  | 0.81   | 0.79    | { [time: 4, series: "time,hexatic order\n0,0.3\n3,$it\n4,$it\n"] }
        'orbit-3'        | 'period'         | 18500  | 18600   | { [series: "time,separation y\n${it - 1},-1\n${it + 1},1\n"] }
        'orbit-3'        | 'smallest gap'   | 6.7e-4 | 6.6e-4  | { [series: "time,gap\n0,0.004\n1,$it\n"] }
        'array-start-up' | 'superficial'    | 0.991  | 0.989   | { [series: startUp(it, 1)] }
        'array-start-up' | 'drag'           | 1.009  | 1.011   | { [series: startUp(1, it)] }
        'checks-jog'     | 'shift'          | 2.05   | 2.15    | { [expectations: [[name: 'shift', reference: 2, tolerance: 0.1, value: it]]] }
        'checks-counterforce' | 'mean'      | -0.05  | -0.15   | { [expectations: [[name: 'mean velocity of the box', tolerance: 0.1, value: it]]] }
    }

    private Verdict verdict(String part, String quantity, Map results) {
        def check = plan.checks.find { it.part() == part && it.quantity().startsWith(quantity) }
        def run = Files.createDirectories(check.runs()[0].folder())
        def summary = new JsonSlurper().parse(HOME.resolve('dsl/src/test/releases/1.0.0/results/summary.json'))
        run.resolve('summary.json').text = JsonOutput.toJson(summary + results.findAll { it.key != 'series' })
        run.resolve('series.csv').text = results.series ?: 'time\n'
        check.reading().get().verdict()
    }

    /** Three periods a second, after a higher start that must not count. */
    private static String wave(String metric, double peak) {
        "time,$metric\n" + (0..800).collect { "${it / 100},${(it < 600 ? 2 : 1) * peak * Math.sin(0.06 * Math.PI * it + 0.1)}\n" }.join()
    }

    /** The reference itself, but for factors on its first row. */
    private static String startUp(double velocity, double drag) {
        def rows = HOME.resolve('cases/reference/array_transient.csv').readLines().tail().collect { it.split(',')*.toDouble() }
        rows[0] = [rows[0][0], velocity * rows[0][1], drag * rows[0][2]]
        'time,superficial velocity,drag\n' + rows.collect { it.join(',') + '\n' }.join()
    }
}
