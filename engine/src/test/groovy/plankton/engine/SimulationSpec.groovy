package plankton.engine

import static plankton.engine.Runs.simulation
import static plankton.engine.Runs.summary
import static plankton.engine.Runs.tiny

import java.nio.file.Path
import plankton.engine.geometry.Shape
import plankton.engine.geometry.Vec
import plankton.engine.internal.io.ResultFolder
import plankton.engine.model.Body
import plankton.engine.model.Expectation
import plankton.engine.model.Force
import plankton.engine.model.InvalidCaseException
import plankton.engine.model.Metric
import plankton.engine.model.Output
import plankton.engine.model.Resolution
import plankton.engine.model.Time
import plankton.engine.plugin.Load
import spock.lang.Specification
import spock.lang.TempDir

class SimulationSpec extends Specification {
    @TempDir
    Path folder

    def 'the summary, the tables and the frames tell the same story'() {
        given:
        def output = Output.defaults().withEvery(0.3).withSample(0.1).withProbe('p', Vec.of(0.5, 0.2))
        def observed = []

        when:
        def result = simulation(tiny().parameter('n', 3).observer { observed << it.time }
                .output(output.withLine('across', Vec.of(0.5, 0), Vec.of(0.5, 1), 6)), folder).run()
        def files = ResultFolder.open(folder)

        then:
        with(summary(folder)) {
            [format, status, time, parameters, steps] == [1, 'finished', 1, [n: 3], result.steps()]
            metrics.flow == superficialVelocity[0]
            metrics.flow == result.metrics().flow
            bodies.post.fluidForce[0] > 0
            Math.abs(bodies.post.fluidForce[0] / files.bodies().numbers('fx')[-1] - 1) < 1e-9
            walls.top.fluidForce[0] == files.walls().byName().top.numbers('fx')[-1]
        }
        observed == (0..10).collect { it / 10d }
        files.series().numbers('time').toList() == observed
        files.series().numbers('flow').toList() == result.history('flow').values()
        files.frameTimes().toList() == [0, 0.3d, 0.6d, 0.9d, 1]
        files.particles(4).x().length == result.particles()

        and: 'the line passes the probe, and has no pressure inside the post'
        files.lines().across.numbers('u')[1] == files.probes().numbers('u')[-1]
        files.lines().across.numbers('p').collect { it.naN } == [false, false, true, true, false, false]
    }

    def 'the shares of the load on a body add up'() {
        given:
        def builder = tiny().gravity(Vec.of(0, -0.1)).time(Time.until(0.1))
                .body(Body.of('bead', Shape.circle(0.12)).withPosition(Vec.of(0, 0.5)).withDensity(3))
                .force(Force.of('push', { body, t -> Load.of(Vec.of(0.01, 0), 1e-4) }, 'bead'))

        when:
        simulation(builder, folder).run()
        def bead = ResultFolder.open(folder).bodies().byName().bead
        def last = bead.columns().collectEntries { [it, bead.numbers(it)[-1]] }

        then:
        [last.'push.fx', last.'push.torque'] == [0.01d, 1e-4d]
        Math.abs(last.'gravity.fy' + 0.1 * 2 * Math.PI * 0.12**2) < 1e-15
        ['fx', 'fy', 'torque'].every { part -> last[part] == ['pressure', 'viscous', 'gravity', 'push'].sum { last["${it}.$part"] } }
    }

    def 'a run ends as its case says: #status'() {
        when:
        def result = Simulation.of(tiny().time(time).build()).threads(1).run()

        then:
        result.status() == status
        result.time() < 50
        result.history('flow').times().last() == result.time()
        result.history('flow').size() > 5

        where:
        time                                                                    | status
        Time.until(100).withSteadyTolerance(1e-3)                               | Status.STEADY
        Time.until(100).withStopWhen { it.history('flow').size() > 5 }          | Status.FINISHED
    }

    def 'a metric that is not a number is no result, and meets no expectation'() {
        given:
        def builder = tiny().metric(Metric.of('void') { Double.NaN }.withExpectation(Expectation.absolute(0, 1)))
                .metric(Metric.of('clock') { it.time }.withExpectation(Expectation.relative(1.05, 0.1)))

        when:
        def result = simulation(builder, folder).run()

        then:
        result.metrics().keySet() == ['flow', 'clock'] as Set
        result.verdicts()*.met() == [false, true]
        !result.expectationsMet()
        summary(folder).warnings.any { it.contains("'void' has no value") }
        ['summary.json', 'series.csv'].every { !folder.resolve(it).toFile().text.contains('NaN') }
    }

    def 'a metric that fails at once is a mistake, and nothing is written'() {
        when:
        simulation(tiny().metric(Metric.of('drag') { it.body('pots').fluidForce.x }), folder).run()

        then:
        def e = thrown(InvalidCaseException)
        e.mistakes()*.name() == ['drag']
        e.message.contains("'post'")
        folder.toFile().list().every { it.startsWith('.') }
    }

    def "the user's code that fails later is blamed, and the last good state is written: #culprit"() {
        when:
        def result = simulation(change(tiny()), folder).run()
        def files = ResultFolder.open(folder)

        then:
        result.status() == Status.DIVERGED
        result.failure().get().culprit() == culprit
        summary(folder).status == 'diverged'
        summary(folder).failure.contains(culprit)
        Math.abs(result.time() - 0.3) < 0.02
        files.frameTimes()[-1] == result.time()
        files.particles(files.frameTimes().length - 1).u().every { Double.isFinite(it) }
        files.series().numbers('time').with { it.toList() == it.toList().unique() }

        where:
        culprit    | change
        'late'     | { it.metric(Metric.of('late') { run -> failAfter(run.time) }) }
        'observe'  | { it.observer { run -> failAfter(run.time) } }
        'stopWhen' | { it.time(Time.until(1).withStopWhen { run -> failAfter(run.time) > 1 }) }
        'poison'   | { it.force(Force.of('poison', { body, t -> Load.of(Vec.of(t > 0.3 ? Double.NaN : 0, 0)) }, 'post')) }
    }

    def 'hostile names stay text, and no result depends on the locale'() {
        given:
        def name = '=../<b>"a,b" сила'
        def hostile = {
            tiny(name).name(name).time(Time.until(0.05)).metric(Metric.of(name) { 1234.5d })
                    .output(Output.defaults().withLine(name, Vec.ZERO, Vec.of(1, 1), 3).withProbe(name, Vec.of(0.1, 0.1)))
        }
        def usual = Locale.default

        when:
        simulation(hostile(), folder.resolve('plain')).run()
        Locale.default = Locale.forLanguageTag(locale)
        simulation(hostile(), folder.resolve('foreign')).run()
        def files = ResultFolder.open(folder.resolve('foreign'))

        then:
        Runs.outcome(folder.resolve('foreign')) == Runs.outcome(folder.resolve('plain'))
        folder.toFile().list().sort() == ['foreign', 'plain']
        [files.bodies().byName(), files.probes().byName(), files.lines()]*.keySet() == [[name] as Set] * 3
        files.series().numbers(name)[0] == 1234.5d
        files.outlines(0)*.name() == [name]

        cleanup:
        Locale.default = usual

        where:
        locale << ['tr-TR', 'ar-EG']
    }

    def 'a case too large for the heap is refused with the size that it needs'() {
        given:
        double spacing = Math.max(1d / 4400, Math.sqrt(1000d / Runtime.runtime.maxMemory()))

        when:
        simulation(tiny().resolution(Resolution.of(spacing)), folder).run()

        then:
        def e = thrown(InvalidCaseException)
        e.message ==~ /About [\d,]+ particles need about [\d,]+ MB of memory.*-Xmx\d+m\./
    }

    static double failAfter(double time) {
        if (time > 0.3) {
            throw new IOException('broken')
        }
        0
    }
}
