package plankton.engine

import static plankton.engine.Runs.digests
import static plankton.engine.Runs.outcome
import static plankton.engine.Runs.simulation
import static plankton.engine.Runs.stopAt
import static plankton.engine.Runs.telling
import static plankton.engine.Runs.tiny

import java.nio.file.Files
import java.nio.file.Path
import plankton.engine.geometry.Shape
import plankton.engine.geometry.Vec
import plankton.engine.internal.io.Checkpoint
import plankton.engine.model.Body
import plankton.engine.model.Boundary
import plankton.engine.model.Domain
import plankton.engine.model.Fluid
import plankton.engine.model.InvalidCaseException
import plankton.engine.model.Metric
import plankton.engine.model.Output
import plankton.engine.model.Resolution
import plankton.engine.model.Side
import plankton.engine.model.Signal
import plankton.engine.model.Time
import spock.lang.Shared
import spock.lang.Specification
import spock.lang.TempDir

class ResumeSpec extends Specification {
    @Shared
    @TempDir
    Path unbroken

    @TempDir
    Path folder

    List<String> notices = []

    def setupSpec() {
        simulation(tiny(), unbroken).run()
    }

    def 'a stopped run says so, and shows the state that it reached'() {
        when:
        def result = stopAt(simulation(tiny(), folder), 7)

        then:
        [result.status(), result.steps()] == [Status.STOPPED, 7]
        with(Runs.summary(folder)) {
            [status, steps] == ['stopped', 7]
            metrics.flow == superficialVelocity[0]
        }
    }

    def 'a torn checkpoint falls back to the one before, with a warning'() {
        given:
        stopTwice()
        tear('checkpoint.bin')

        when:
        def result = resume()

        then:
        result.warnings().any { it.contains('checkpoint.bin is damaged') }
        notices.any { it.endsWith('from checkpoint.previous.bin.') }
        outcome(folder) == outcome(unbroken)
    }

    def 'without a usable checkpoint the run starts from the beginning, and says so'() {
        given:
        stopTwice()
        ['checkpoint.bin', 'checkpoint.previous.bin'].each { tear(it) }

        when:
        resume()

        then:
        notices.any { it.contains('starts from the beginning') }
        outcome(folder) == outcome(unbroken)
    }

    def 'without a checkpoint, #what is not started again'() {
        given:
        steps ? stopAt(simulation(tiny().parameter('push', 1d), folder), steps) : simulation(tiny().time(Time.until(0.05)), folder).run()
        lost.each { Files.deleteIfExists(folder.resolve(it)) }
        def before = digests(folder)

        when:
        resume(second)

        then:
        def e = thrown(InvalidCaseException)
        e.message.contains(words)
        digests(folder) == before

        where:
        what                          | steps | second                                 | words
        'a complete run'              | 0     | tiny().time(Time.until(0.05))          | 'its run is complete'
        'the run of another case'     | 3     | tiny().name('other')                   | 'had the case tiny'
        'a run with other parameters' | 3     | tiny().parameter('push', 2d)           | 'other parameters'
        'a run with other bodies'     | 3     | tiny('pole').parameter('push', 1d)     | 'another script or set-up'
        'a run without a summary'     | 3     | tiny().parameter('push', 1d)           | 'no summary'

        lost = ['checkpoint.bin', 'checkpoint.previous.bin'] + (words == 'no summary' ? ['summary.json'] : [])
    }

    def 'a complete run whose last checkpoint is lost is not ended anew with a changed case'() {
        given:
        stopAt(simulation(tiny().time(Time.until(0.1)), folder), 3)
        resume(tiny().time(Time.until(0.1)))
        Files.delete(folder.resolve('checkpoint.bin'))

        when:
        resume(tiny().time(Time.until(0.1)).gravity(Vec.of(0, -1)))

        then:
        def e = thrown(InvalidCaseException)
        e.message.contains('it would end differently as gravity changed')
    }

    def 'a checkpoint that is whole but lacks #entry is refused'() {
        given:
        stopAt(simulation(tiny(), folder), 7)
        def checkpoint = Checkpoint.read(folder.resolve('checkpoint.bin'))
        checkpoint.numbers().keySet().removeIf { it.startsWith(entry) }
        checkpoint.saveIn(folder)

        when:
        resume()

        then:
        def e = thrown(InvalidCaseException)
        e.message.startsWith('Cannot resume')

        where:
        entry << ['solver/', 'history/', 'lastRow']
    }

    def 'a table that was edited is refused, and left as it is'() {
        given:
        stopTwice()
        def table = folder.resolve('series.csv').toFile()
        table.text = table.text.replace('flow', 'Flow')
        def before = digests(folder)

        when:
        resume()

        then:
        def e = thrown(InvalidCaseException)
        e.message.contains('series.csv was changed')
        digests(folder) == before
    }

    def 'a change that makes the state meaningless is refused: #words'() {
        given:
        stopAt(simulation(tiny(), folder), 7)
        def before = digests(folder)

        when:
        resume(changed)

        then:
        def e = thrown(InvalidCaseException)
        e.message.contains(words)
        digests(folder) == before

        where:
        words                                       | changed
        'the spacing changed from 0.0833'           | tiny().resolution(Resolution.of(0.1))
        'the left side changed from periodic'       | tiny().domain(Domain.of(1, 1))
        'viscosity of the fluid changed from 0.1'   | tiny().fluid(Fluid.ofDensity(1).withKinematicViscosity(1))
        'the bodies changed from [post] to [pole]'  | tiny('pole')
        'the bodies changed from [post] to [post, ' | tiny().body(Body.of('new', Shape.circle(0.1).moved(0.1, 0.2)))
        'from inertial to creeping'                 | tiny().fluid(tiny().build().fluid().withCreeping(true))
        'from time-dependent to steady'             | tiny().time(Time.steady())
        'the metrics changed'                       | tiny().metric(Metric.of('more') { 0d })
        'the end, 0.0001 s, is before'              | tiny().time(Time.until(1e-4))
    }

    def 'a change is named once in a warning: #words'() {
        given:
        def brief = { vary, value -> vary(tiny().time(Time.until(0.05)), value) }
        stopAt(simulation(brief(change, 0.05d), folder), 2)

        expect:
        resume(brief(change, 0.1d)).warnings().findAll { it.contains('resumed') }.with { it.size() == 1 && it[0].contains(words) }

        where:
        words                                              | change
        'gravity changed from (0, 0.05) to (0, 0.1)'       | { c, v -> c.gravity(Vec.of(0, v)) }
        "parameter 'as large as the end' changed"          | { c, v -> c.parameter('as large as the end', v) }
        "the place of the probe 'p' changed"               | { c, v -> c.output(Output.defaults().withProbe('p', Vec.of(v, 0.5))) }
        'the time between frames changed'                  | { c, v -> c.output(Output.defaults().withEvery(v)) }
        "the spin of 'rotor' over time changed"            | { c, v -> c.body(rotor { double t -> Math.tanh(t) * v }) }
        "the spin of 'rotor' changed from 0.05 to 0.1"     | { c, v -> c.body(rotor { double t -> v + t }) }
        'the top side along it or over time changed'       | { c, v -> c.domain(lid { double t -> Vec.of(v * t, 0) }) }
        'initialVelocity changed, which has no effect'     | { c, v -> c.fluid(c.build().fluid().withInitialVelocity { Vec.of(v * it.y, 0) }) }
    }

    def 'resuming a complete run changes nothing, even with other parameters'() {
        given:
        def first = simulation(tiny().time(time).parameter('push', 1d), folder).run()
        def before = digests(folder)

        expect:
        resume(tiny().time(time).parameter('push', 2d)).status() == first.status()
        digests(folder) == before
        notices.last().contains('changes to the case have no effect')

        where:
        time << [Time.until(0.1), Time.until(100).withSteadyTolerance(1e-2), Time.until(1).withStopWhen { it.time > 0.1 }]
    }

    def 'a run that is being extended no longer says that it is finished'() {
        given:
        simulation(tiny().time(Time.until(0.02)), folder).run()
        def status

        when:
        Runs.atStep(simulation(tiny().time(Time.until(0.05)), folder).resume(true), 3) { status = Runs.summary(folder).status }.run()

        then:
        status == 'stopped'
    }

    def 'a later end extends a finished run'() {
        given:
        def rows = simulation(tiny().parameter('end', 0.4d).time(Time.until(0.4)), folder).run().history('flow')

        when:
        def extended = resume(tiny().parameter('end', 1d))

        then:
        [extended.status(), extended.time()] == [Status.FINISHED, 1]
        extended.history('flow').values().take(rows.size()) == rows.values()
        Math.abs(extended.metrics().flow / Runs.summary(unbroken).metrics.flow - 1) < 2e-3
        extended.warnings().every { !it.contains('resumed') }
    }

    Result resume(builder = tiny()) {
        telling(simulation(builder, folder).resume(true), notices).run()
    }

    static Body rotor(Closure spin) {
        Body.of('rotor', Shape.circle(0.1)).withPosition(Vec.of(0.15, 0.25))
                .withPrescribedVelocity(Signal.constant(Vec.ZERO)).withPrescribedSpin(spin as Signal)
    }

    static Domain lid(Closure velocity) {
        Domain.of(1, 1).withPeriodicX().withBoundary(Side.TOP, new Boundary.Wall(velocity as Signal))
    }

    void stopTwice() {
        [7, 20].each { stopAt(simulation(tiny(), folder).resume(true), it) }
    }

    void tear(String name) {
        def file = folder.resolve(name)
        Files.write(file, Arrays.copyOf(Files.readAllBytes(file), 500))
    }
}
