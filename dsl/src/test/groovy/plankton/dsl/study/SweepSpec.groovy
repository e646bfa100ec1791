package plankton.dsl.study

import java.nio.file.Files
import java.nio.file.Path
import spock.lang.Timeout

@Timeout(600)
class SweepSpec extends StudySpecification {
    static final String FATES = '''def fate = param('fate', 'fine')
if (fate == 'quits early') { System.exit(7) }
if (fate == 'wrong') { resolution { spacing 0 } }
observe { run ->
    if (run.time > 0 && fate == 'quits') { System.exit(0) }
    if (run.time > 0 && fate == 'throws') { throw new IOException('no luck') }
    if (run.time > 0 && fate == 'hungry') { new double[200_000_000] }
}
'''

    Path study

    def setup() {
        study = folder.resolve('study')
    }

    def 'runs that quit, throw, run out of memory or are invalid show in the table and the status, and do not stop the rest'() {
        when:
        int status = sweep(write('case.groovy', TINY + FATES), '-p', 'fate=quits early,wrong,quits,throws,hungry,fine', '--memory', '500M')
        def rows = rowsOf(study.resolve('results.csv'))

        then:
        status == 3
        rows*.status == ['failed', 'invalid', 'failed', 'diverged', 'failed', 'finished']
        rows*.flow*.empty == [true] * 5 + [false]
        err =~ /fate=quits early failed: .* The case called System.exit, from line 8/
        err =~ /fate=wrong invalid: .*case.groovy:9: The spacing must be positive/
        err =~ /fate=quits failed: .*case.groovy:11: The observer of 'observe' called System.exit/
        err =~ /fate=throws diverged: .*no luck/
        err.contains('fate=hungry failed: The run is out of memory')
    }

    def 'started again with more values, a sweep does only the new runs, and awkward text stays text'() {
        given:
        def label = '=1+1, "../<b>" $(x)'
        def fixed = ['-p', "label=\"${label.replace('"', '""')}\""]
        def file = write('case.groovy', TINY + "def label = param('label', '')\nexpect('length', 1, margin: 0) { run -> label.length() }")
        sweep(file, *fixed, '-p', 'g=1e-4')

        when:
        int status = sweep(file, '-p', 'g=0.1mm..0.2mm:2,2e-4', *fixed)
        def rows = rowsOf(study.resolve('results.csv'))
        def summaries = rows.collect { json(study.resolve(it.folder).resolve('summary.json')) }
        def report = study.resolve('report.html').getText('UTF-8')

        then:
        status == 1
        err.contains('1 of 2 runs to do')
        rows*.g == ['0.0001', '0.0002']
        rows*.label == ["'$label"] * 2
        rows*.expectations == ['missed'] * 2
        summaries*.parameters*.label == [label] * 2
        summaries*.metrics*.flow == rows*.flow*.toBigDecimal()
        json(study.resolve('study.json')).format == 1

        and:
        !report.contains('<b>')
        report.findAll(/href="(runs[^"]*)"/) { study.resolve(URLDecoder.decode(it[1], 'UTF-8')) }.count { Files.exists(it) } == 2

        when: 'it is overwritten, with the table and the reports that it really wrote'
        sweep(file, *fixed, '-p', 'g=3e-4', '--overwrite')

        then:
        study.resolve('runs').toFile().list().length == 1
        rowsOf(study.resolve('results.csv'))*.g == ['0.0003']
    }

    def 'SIGTERM stops the runs with checkpoints, and the same command carries on'() {
        given:
        def command = ['sweep', dawdlingCase(), '-p', 'g=1e-4', '--out', study]*.toString()
        def process = new ProcessBuilder([script.toString()] + command).redirectErrorStream(true).redirectOutput(folder.resolve('log').toFile()).start()
        patiently.eventually { assert Files.exists(folder.resolve('under way')) }
        def workers = process.children().toList()

        when:
        process.toHandle().destroy()

        then:
        process.waitFor() == 143
        workers*.alive == [false]
        rowsOf(study.resolve('results.csv'))*.status == ['stopped']

        when:
        write('enough', '')

        then:
        plankton(*command) == 0
        study.resolve('runs/g=0.0001/log.txt').text.contains('Resuming at t = ')

        cleanup:
        process?.destroyForcibly()
    }

    def 'a mistake that every run shares is shown once, and leaves no folder'() {
        expect:
        sweep(write('case.groovy', TINY), '-p', 'spacng=1mm,2mm') == 2
        err.count('no parameter of that name') == 1
        !Files.exists(study)
    }

    def '#options is refused before any process starts'() {
        expect:
        sweep(write('case.groovy', TINY), *options.tokenize()) == 2
        err.contains(reason)

        where:
        options                          | reason
        ''                               | 'Say what to sweep'
        '-p g=1..1000 -p spacing=1..999' | '100000 runs at most'
        '-p g=1 --jobs 0'                | '--jobs takes 1 or more'
        '-p g=1 --memory lots'           | 'a size such as'
        '-p g=1 --time 5'                | 'need --slurm'
    }

    def 'on 8 cores and 8000 MB, #runs runs of #needed MB with #asked go #jobs at a time on #threads threads'() {
        given:
        def machine = new Machine(8, 8000)
        int slots = machine.jobs(resources(asked), runs)

        expect:
        Math.min(slots, 8000.intdiv(machine.allowance(resources(asked), slots, (long) needed << 20))) == jobs
        machine.threads(resources(asked), slots) == threads

        where:
        runs | needed | asked             | jobs | threads
        20   | 100    | [:]               | 8    | 1
        2    | 100    | [:]               | 2    | 4
        20   | 100    | [threads: 4]      | 2    | 4
        20   | 100    | [jobs: 2]         | 2    | 4
        20   | 1500   | [:]               | 2    | 1
        20   | 9000   | [:]               | 1    | 1
        20   | 100    | [megabytes: 2000] | 4    | 1
    }

    private int sweep(Path file, Object... options) {
        plankton('sweep', file, '--out', study, '--threads', 1, *options)
    }
}
