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
import plankton.engine.model.Domain
import plankton.engine.model.Fluid
import plankton.engine.model.InvalidCaseException
import plankton.engine.model.Metric
import plankton.engine.model.Resolution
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

    def 'a change in what drives the flow takes effect, with a warning'() {
        given:
        stopAt(simulation(tiny(), folder), 7)

        expect:
        resume(tiny().gravity(Vec.of(0, -1))).warnings().any { it.contains('gravity changed from (0, 0) to (0, -1)') }
    }

    def 'resuming a complete run changes nothing'() {
        given:
        def first = simulation(tiny().time(time), folder).run()
        def before = outcome(folder)

        expect:
        resume(tiny().time(time)).status() == first.status()
        outcome(folder) == before

        where:
        time << [Time.until(0.1), Time.until(100).withSteadyTolerance(1e-2), Time.until(1).withStopWhen { it.time > 0.1 }]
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

    void stopTwice() {
        [7, 20].each { stopAt(simulation(tiny(), folder).resume(true), it) }
    }

    void tear(String name) {
        def file = folder.resolve(name)
        Files.write(file, Arrays.copyOf(Files.readAllBytes(file), 500))
    }
}
