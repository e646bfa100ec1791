package plankton.engine

import static plankton.engine.Runs.atStep
import static plankton.engine.Runs.digests
import static plankton.engine.Runs.simulation

import java.nio.file.Files
import java.nio.file.Path
import java.time.Duration
import plankton.engine.geometry.Vec
import plankton.engine.model.InvalidCaseException
import plankton.engine.model.Metric
import plankton.engine.model.Output
import plankton.engine.model.Time
import spock.lang.Specification
import spock.lang.TempDir

class FolderSafetySpec extends Specification {
    @TempDir
    Path folder

    def 'earlier results survive #what'() {
        given:
        simulation(brief(), folder).run()
        def before = digests(folder)

        when:
        second(folder).run()

        then:
        def e = thrown(InvalidCaseException)
        e.message.contains(words)
        digests(folder) == before

        where:
        what                            | words       | second
        'a new run'                     | '--resume'  | { simulation(brief(), it) }
        'an overwrite that cannot start' | "'bad'"    | { simulation(brief().metric(Metric.of('bad') { it.body('none').mass }), it).overwrite(true) }
        'contradictory options'         | 'not both'  | { simulation(brief(), it).overwrite(true).resume(true) }
    }

    def "a user's file named #name is not replaced unasked, not even by a resume"() {
        given:
        write(name)

        when:
        simulation(brief(), folder).resume(resume).run()

        then:
        def e = thrown(InvalidCaseException)
        e.message.contains(name)
        digests(folder) == [(name): 'mine'.md5()]

        where:
        name             | resume
        'series.csv'     | false
        'summary.json'   | true
        'lines/old.csv'  | true
    }

    def "an overwrite removes all earlier results, and none of the user's files"() {
        given:
        def mine = ['notes.txt', 'lines/measured.csv', 'frames/movie.mp4']
        mine.each { write(it) }
        simulation(brief(), folder).run()

        when:
        simulation(brief().output(Output.defaults().withEvery(1)), folder).overwrite(true).run()

        then:
        digests(folder).subMap(mine).values().toList() == ['mine'.md5()] * 3
        !Files.exists(folder.resolve('lines/old.csv'))
        folder.resolve('frames').toFile().list().count { it.startsWith('particles') } == 2
    }

    def 'two runs cannot write to one folder'() {
        given:
        def refusal = ''
        def intruder = {
            try {
                simulation(brief(), folder).overwrite(true).run()
            } catch (InvalidCaseException e) {
                refusal = e.message
            }
        }

        expect:
        atStep(simulation(brief(), folder), 3, intruder).run().status() == Status.FINISHED
        refusal.startsWith('Another run is writing to')
    }

    def 'a folder that cannot be made is reported in words'() {
        given:
        write('file')

        when:
        simulation(brief(), folder.resolve('file/out')).run()

        then:
        def e = thrown(RunFailedException)
        e.message.startsWith("Cannot write the results to ${folder.resolve('file/out')}: ")
    }

    def 'a checkpoint that cannot be written leaves the last good one, from which the run carries on'() {
        given:
        def (whole, broken) = [folder.resolve('whole'), folder.resolve('broken')]
        def obstacle = broken.resolve('.checkpoint.bin.part/in the way')
        simulation(brief(), whole).run()

        when:
        atStep(simulation(brief(), broken).checkpointEvery(Duration.ZERO), 5) { Files.createDirectories(obstacle) }.run()

        then:
        def e = thrown(RunFailedException)
        e.message.contains('The last checkpoint is intact')

        when:
        Files.delete(obstacle)
        def notices = []
        Runs.telling(simulation(brief(), broken).resume(true), notices).run()

        then:
        notices.any { it.startsWith('Resuming at') }
        Runs.outcome(broken) == Runs.outcome(whole)
    }

    void write(String name) {
        Files.createDirectories(folder.resolve(name).parent)
        Files.writeString(folder.resolve(name), 'mine')
    }

    static brief() {
        Runs.tiny().time(Time.until(0.1)).output(Output.defaults().withLine('old', Vec.ZERO, Vec.of(1, 1), 3))
    }
}
