package plankton.engine

import static plankton.engine.Runs.atStep
import static plankton.engine.Runs.digests
import static plankton.engine.Runs.simulation
import static plankton.engine.Runs.stopAt

import java.nio.file.Files
import java.nio.file.Path
import java.time.Duration
import plankton.engine.geometry.Vec
import plankton.engine.internal.io.ResultFolder
import plankton.engine.internal.io.Table
import plankton.engine.model.Domain
import plankton.engine.model.InvalidCaseException
import plankton.engine.model.Metric
import plankton.engine.model.Output
import plankton.engine.model.Time
import spock.lang.Specification
import spock.lang.TempDir

class FolderSafetySpec extends Specification {
    @TempDir
    Path folder

    def 'copies of the inputs are replaced with the results, until a user touches them'() {
        given:
        def keeping = { String name -> simulation(Runs.tiny().time(Time.until(0.02)), folder).overwrite(true).keep(name, name.bytes).run() }
        def copies = { Runs.digests(folder).keySet().findAll { it.startsWith('inputs') }.sort() }

        when:
        keeping('laws/a.groovy')
        keeping('b.groovy')

        then:
        copies() == ['inputs/b.groovy']
        !folder.resolve('inputs/laws').toFile().exists()

        when:
        folder.resolve('inputs/b.groovy').text = 'edited'
        keeping('b.groovy')
        keeping('c.groovy')

        then:
        copies() == ['inputs-2/c.groovy', 'inputs/b.groovy']
        folder.resolve('inputs/b.groovy').text == 'edited'
        Runs.summary(folder).inputs.keySet() == ['inputs-2/c.groovy'] as Set
    }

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

    def "a user's #name is not replaced, whatever the options"() {
        given:
        write(name, text)

        when:
        simulation(brief(), folder).resume(mode == 'resume').overwrite(mode == 'overwrite').run()

        then:
        def e = thrown(InvalidCaseException)
        e.message.contains("already holds $name,")
        digests(folder) == [(name): text.md5()]

        where:
        name                          | text                  | mode
        'series.csv'                  | 'time,flow\n0,1\n'    | 'plain'
        'summary.json'                | 'mine'                | 'resume'
        'lines/old.csv'               | 'x,y,u,v,p\n'         | 'resume'
        'walls.csv'                   | '0,0\n1,0\n0,1\n'     | 'overwrite'
        'bodies.csv'                  | 'time,body,x,y\n'     | 'overwrite'
        'checkpoint.bin'              | 'mine'                | 'overwrite'
        'frames/particles-000007.vtp' | 'mine'                | 'overwrite'
        'frames'                      | 'mine'                | 'overwrite'
    }

    def "a user's #name is not replaced when it lies among the results of a run"() {
        given:
        stopAt(simulation(brief(), folder), 3)
        write(name, text)
        def before = digests(folder)
        def more = brief().output(brief().build().output().withLine('new', Vec.ZERO, Vec.of(1, 1), 3))

        when:
        simulation(more, folder).resume(resume).overwrite(!resume).run()

        then:
        def e = thrown(InvalidCaseException)
        e.message.contains("already holds $name,")
        digests(folder) == before

        where:
        name             | text                        | resume
        'series.csv'     | 'time,measured\n0,1\n'      | false
        'walls.csv'      | '0,0\n1,0\n0,1\n'           | false
        'lines/new.csv'  | 'x,y,u,v,p\n'               | true
        'report.html'    | '<!DOCTYPE html>\n<p>Mine.' | true
        'last-frame.png' | 'mine'                      | false
    }

    def 'a file with the name of a table that the case does not write stays, through every overwrite'() {
        given:
        ['walls.csv', 'probes.csv'].each { write(it) }
        def periodic = brief().domain(Domain.of(1, 1).withPeriodicX().withPeriodicY())

        when:
        2.times { simulation(periodic, folder).overwrite(true).run() }

        then:
        digests(folder).subMap('walls.csv', 'probes.csv').values().toList() == ['mine'.md5()] * 2
        ResultFolder.open(folder).with { [walls(), probes()] } == [Table.EMPTY] * 2
    }

    def 'an overwrite that is stopped during its set-up leaves the earlier results'() {
        given:
        simulation(brief(), folder).run()
        def before = digests(folder)
        Simulation second
        second = simulation(brief().metric(Metric.of('first call') { second.requestStop(); 0d }), folder).overwrite(true)

        expect:
        second.run().status() == Status.STOPPED
        second.keptEarlierResults()
        digests(folder) == before
    }

    def 'a run stops when #what, and writes nothing more'() {
        given:
        def results = folder.resolve('results')
        def left

        when:
        atStep(simulation(brief(), results).checkpointEvery(Duration.ZERO), 3) {
            mishap(results)
            left = digests(results)
        }.run()

        then:
        def e = thrown(RunFailedException)
        e.message.contains("$words was deleted, moved or replaced")
        digests(results) == left

        where:
        what                               | words        | mishap
        'its folder gives way to a copy'   | 'the folder' | { it.toFile().renameTo("${it}-old"); "cp -R ${it}-old $it".execute().waitFor() }
        'a table is deleted'               | 'series.csv' | { Files.delete(it.resolve('series.csv')) }
        'a table is emptied'               | 'bodies.csv' | { it.resolve('bodies.csv').toFile().text = '' }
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

    void write(String name, String text = 'mine') {
        Files.createDirectories(folder.resolve(name).parent)
        Files.writeString(folder.resolve(name), text)
    }

    static brief() {
        Runs.tiny().time(Time.until(0.1)).output(Output.defaults().withLine('old', Vec.ZERO, Vec.of(1, 1), 3))
    }
}
