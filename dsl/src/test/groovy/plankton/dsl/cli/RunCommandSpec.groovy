package plankton.dsl.cli

import java.nio.file.Files
import plankton.dsl.Main
import plankton.engine.Progress

class RunCommandSpec extends CommandSpecification {
    def 'a run prints its numerics as messages, and its metrics beside their references as results'() {
        when:
        def status = runWith("metric('radius') { 0.012 }\nexpect('twice', 0.081, within: 2.percent) { run -> 2 * run.time }", '-p', 'spacing=4mm')

        then:
        status == 0
        out.readLines()*.split(/\s+/)*.toList() == [
            ['metric', 'value', 'reference', 'error', 'allowed', 'verdict'], ['radius', '0.012'], ['twice', '0.08', '0.081', '-1.2%', '2%', 'ok']]
        ['Reynolds', 'sound speed', 'finished at t = 0.04'].every { err.contains(it) }
        summary().parameters.spacing == 0.004
        Files.exists(folder.resolve('results/report.html'))
    }

    def 'a missed expectation gives status 1, and still a summary'() {
        expect:
        runWith("expect('one', 2, margin: 0.5) { 1 }") == 1
        out.contains('MISSED')
        summary().status == 'finished'
    }

    def 'a mistake gives status 2, with a stack trace only on request'() {
        expect:
        runWith('fluid { densty 1 }') == 2
        err.contains('case.groovy:7: `densty`')
        !err.contains('\tat ')
        !Files.exists(folder.resolve('results'))

        and:
        runWith('fluid { densty 1 }', '--debug') == 2
        err.contains('\tat ')
    }

    def 'a #kind gives status 3, and is blamed by name and line'() {
        expect:
        runWith(lines) == 3
        err.contains("'culprit'")
        err.contains("case.groovy:$line: ")
        !err.contains('\tat ')
        summary().status == 'diverged'

        where:
        kind                 | lines                                                                                || line
        'law that throws'    | "force('culprit', on: 'bead') { b, t ->\n t > 0.02 ? b.data.q.x : vec(0, 0) }"       || 8
        'law that gives NaN' | "force('culprit', on: 'bead') { b, t ->\n vec(1e-9 * sqrt(0.02 - t), 0) }"           || 7
        'metric that throws' | "metric('culprit') { run ->\n run.time > 0.02 ? run.body('bead').velocity : 0 }"     || 7
    }

    def 'results are kept unless resumed or overwritten, and a closure resumes with what it remembered'() {
        given:
        def counter = "def calls = 0\nobserve { run -> calls += 1 }\nmetric('calls') { run -> calls }\noutput { sample 0.01 }"
        runWith(counter)

        expect:
        runWith(counter) == 2
        err.contains('--resume')

        and:
        runWith(counter, '--resume', '-p', 'end=0.08') == 0
        summary().metrics.calls == 8

        and:
        runWith(counter, '--overwrite') == 0
        summary().metrics.calls == 4
    }

    def 'results that cannot be printed give status 3'() {
        given:
        def full = new PrintWriter(Writer.nullWriter()).tap { close() }
        def messages = new StringWriter()
        def command = ['run', write('case.groovy', SMALL + "metric('one') { 1 }"), '--out', folder.resolve('results')]

        expect:
        Main.execute(full, new PrintWriter(messages), command*.toString() as String[]) == 3
        messages.toString().contains('Cannot write to standard output')
    }

    def "`report` does not replace a user's page"() {
        given:
        runWith('')
        def page = write('results/report.html', '<!DOCTYPE html>\n<p>Mine.')

        expect:
        plankton('report', folder.resolve('results')) == 3
        page.text.endsWith('Mine.')
    }

    def '`#arguments` is refused with advice'() {
        given:
        def file = write('case.groovy', SMALL)

        expect:
        plankton(*arguments.split().collect { it.replace('DIR', folder.toString()).replace('CASE', file.toString()) }) == 2
        err.contains(advice)
        out.empty

        where:
        arguments                          | advice
        'rnu CASE'                         | 'Did you mean `run`?'
        'run'                              | 'CASE'
        'run CASE --thread 2'              | 'Did you mean `--threads`?'
        'run CASE end=2'                   | 'Did you mean `-p end=2`?'
        'run CASE -p end'                  | 'name=value'
        'run CASE -p end=1 -p end=2'       | 'twice'
        'run CASE -p edn=1'                | 'Did you mean `end`?'
        'run CASE --resume --overwrite'    | 'not both'
        'run CASE --out DIR/r --threads 0' | 'threads'
        'run CASE --checkpoint-every NaN'  | 'seconds'
        'run CASE --classpath DIR/no.jar'  | 'no.jar'
        'run DIR/cse.groovy'               | 'case.groovy`?'
        'run DIR'                          | 'folder'
        'report DIR'                       | 'summary.json'
    }

    def 'runs are numbered after the latest, and one that never started gives its number back'() {
        given:
        def numbered = new RunFolders(folder)
        Files.createDirectory(folder.resolve('999'))
        write('notes/1', '')

        when:
        def refused = numbered.create()
        write("$refused.fileName/.plankton-lock", '')
        RunFolders.discardIfUnused(refused)

        then:
        refused == folder.resolve('1000')
        numbered.latest().get() == folder.resolve('999')
    }

    def 'progress is a few lines in a log and one redrawn line on a terminal'() {
        given:
        def text = new StringWriter()
        long now = 0
        def display = new ProgressDisplay(new PrintWriter(text), terminal, { now })

        when: 'each of 100 steps takes a second'
        display.started('')
        (1..100).each { step ->
            now = step * 1_000_000_000L
            display.progressed(new Progress(step / 2d, 50, step, 0))
        }

        then:
        text.toString().count('\n') == lines
        text.toString().contains('64%  t = 32 of 50 s, step 64, 36 s left')

        where:
        terminal | lines
        false    | 6
        true     | 0
    }
}
