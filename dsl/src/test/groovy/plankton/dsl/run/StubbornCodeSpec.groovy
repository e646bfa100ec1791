package plankton.dsl.run

import java.nio.file.Files
import plankton.dsl.study.StudySpecification
import spock.lang.Timeout

/** Code of a case that exits or never returns, in real processes. */
@Timeout(180)
class StubbornCodeSpec extends StudySpecification {
    static final String LAW = '''def name = param('name', 'alone')
force('calm', on: 'bead') { body, t -> vec(0, 0) }
force('push', on: 'bead') { body, t ->
    if (t > 0.015) { new File('%s', name).text = ''; %s }
    vec(0, 0)
}
'''

    List<Process> processes = []

    def cleanup() {
        processes.each { process ->
            process.descendants().forEach { it.destroyForcibly() }
            process.destroyForcibly()
        }
    }

    def 'a law that never returns ends after SIGTERM and is named, alone and in a study'() {
        given:
        def file = write('case.groovy', SMALL + LAW.formatted(folder, 'while (true) { sleep(100) }'))
        def run = start('run', file, '--out', folder.resolve('run'))
        def sweep = start('sweep', file, '-p', 'name=swept', '--out', folder.resolve('study'))
        patiently.eventually { assert ['alone', 'swept'].every { Files.exists(folder.resolve(it)) } }
        def workers = sweep.children().toList()

        when:
        [run, sweep]*.toHandle()*.destroy()
        def logs = [run, sweep]*.inputStream*.text

        then:
        logs.every { it.contains("case.groovy:10: The force 'push' has not returned") }
        [run, sweep]*.waitFor() == [3, 143]
        workers*.alive == [false]
        rowsOf(folder.resolve('study/results.csv'))*.status == ['failed']
    }

    def 'System.exit(0) in a law gives status 3, and is blamed on it'() {
        when:
        def run = start('run', write('case.groovy', SMALL + LAW.formatted(folder, 'System.exit(0)')), '--out', folder.resolve('run'))

        then:
        run.inputStream.text.contains("case.groovy:10: The force 'push' called System.exit.")
        run.waitFor() == 3
    }

    private Process start(Object... arguments) {
        new ProcessBuilder([script, *arguments]*.toString()).redirectErrorStream(true).start().tap { processes << it }
    }
}
