package plankton.engine

import static plankton.engine.Runs.outcome
import static plankton.engine.Runs.simulation

import java.nio.file.Path
import plankton.engine.model.InvalidCaseException
import plankton.engine.model.Time
import spock.lang.Shared
import spock.lang.Specification
import spock.lang.TempDir
import spock.lang.Timeout

/** {@code -Dplankton.kills=20} sets how often a run is killed. */
class SameBitsSpec extends Specification {
    @Shared
    @TempDir
    Path unbroken

    @Shared
    int steps

    @TempDir
    Path folder

    def setupSpec() {
        def result = simulation(BusyChannel.builder(), unbroken).run()
        assert result.status() == Status.FINISHED
        steps = result.steps()
    }

    def 'the same run again gives the same bytes, checkpoint included'() {
        when:
        simulation(BusyChannel.builder(), folder).run()

        then:
        outcome(folder) == outcome(unbroken)
        Runs.digests(folder)['checkpoint.bin'] == Runs.digests(unbroken)['checkpoint.bin']
    }

    def '1, 2 and 5 threads give the same bytes, with enough particles to share out'() {
        given:
        def fine = {
            def builder = BusyChannel.builder()
            builder.resolution(builder.build().resolution().withSpacing(0.012)).time(Time.until(1))
        }

        when:
        def outcomes = [1, 2, 5].collect { threads ->
            Runs.stopAt(simulation(fine(), folder.resolve("$threads")).threads(threads), 6)
            outcome(folder.resolve("$threads"))
        }

        then:
        outcomes[0].particles > 5000
        outcomes[1] == outcomes[0]
        outcomes[2] == outcomes[0]
    }

    def 'a run that is stopped again and again ends as an unbroken one'() {
        when:
        [1, 2, *(11..<steps).step(steps.intdiv(8)), steps - 1].each { Runs.stopAt(resumed(), it) }
        resumed().run()

        then:
        outcome(folder) == outcome(unbroken)
    }

    @Timeout(600)
    def 'a run that is killed at random moments ends as an unbroken one'() {
        given:
        def random = new Random(1)
        def moments = (1..<steps - 10).shuffled(random).take(System.getProperty('plankton.kills', '4').toInteger()).sort()

        when:
        def statuses = moments.collect { step ->
            def process = startAndReach(step)
            sleep(random.nextInt(12))
            process.destroyForcibly().waitFor()
        }
        resumed().run()

        then:
        statuses.every { it != 0 }
        outcome(folder) == outcome(unbroken)
    }

    @Timeout(120)
    def 'the run of another process keeps its folder to itself'() {
        given:
        def process = startAndReach(1)

        when:
        resumed().run()

        then:
        def e = thrown(InvalidCaseException)
        e.message.startsWith('Another run is writing to')

        cleanup:
        process.destroyForcibly().waitFor()
    }

    Simulation resumed() {
        simulation(BusyChannel.builder(), folder).resume(true)
    }

    Process startAndReach(int step) {
        def java = Path.of(System.getProperty('java.home'), 'bin', 'java').toString()
        def command = [java, '--add-modules=jdk.incubator.vector', '-XX:+UseSerialGC', '-XX:TieredStopAtLevel=1',
                       '-cp', System.getProperty('java.class.path'), BusyChannel.name, "$folder"]
        def process = new ProcessBuilder(command*.toString()).redirectError(ProcessBuilder.Redirect.DISCARD).start()
        assert process.inputReader().lines().anyMatch { it.toInteger() >= step }
        process
    }
}
