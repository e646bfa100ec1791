package plankton.dsl.cli

import groovy.json.JsonSlurper
import java.nio.file.Files
import java.nio.file.Path
import plankton.dsl.Main
import spock.util.concurrent.PollingConditions

/** Runs that build on other runs, and runs that a program or an editor drives. */
class RunAgainSpec extends CommandSpecification {
    /** A bead that is pushed along a channel. */
    static final String PUSHED = '''domain { size 1, 0.8; periodic 'x' }
fluid { density 1; dynamicViscosity 0.05 }
body('bead') { shape circle(0.18); at 0.98, 0.4 }
force('push', on: 'bead') { body, t -> vec(0.2, 0) }
resolution { spacing param('spacing', 0.08) }
time { end param('end', 0.4) }
output { every 1 }
'''

    def 'a folder that has moved runs again without its sources, to the same bytes, and so does the new one'() {
        given:
        write('sources/shared/laws.groovy', "force('push', on: 'bead') { body, t -> vec(pushes(t), 0) }")
        write('sources/study/data/push.csv', 't,f\n0,0\n1,1e-4\n')
        def outline = write('sources/far/post.txt', '0 0\n0.015 0\n0.015 0.015\n0 0.015\n')
        def script = write('sources/study/case.groovy', SMALL + 'output { every 1 }\n' + """pushes = table('data/push.csv').signal('t', 'f')
body('post') { shape outline('$outline'); at 0.02, 0.08; fixed() }
include '../shared/laws.groovy'
if (param('end', 0.04) < 0.025) { param('only when short', 1) }""")
        plankton('run', script, '-p', 'end=20ms', '--out', folder.resolve('first'))
        folder.resolve('sources').deleteDir()
        def (moved, second, third) = ['moved', 'second', 'third'].collect { folder.resolve(it) }
        Files.move(folder.resolve('first'), moved)

        expect:
        plankton('run', moved, '--out', second) == 0
        plankton('run', second, '--out', third) == 0
        records(moved).size() > 8
        records(second) == records(moved)
        records(third) == records(moved)

        and:
        plankton('run', moved, '-p', 'end=0.03', '--out', third, '--overwrite') == 0
        summaryOf(third).parameters == [spacing: 0.005, end: 0.03]
    }

    def 'a folder of the first release runs from the script in its summary'() {
        expect:
        plankton('run', HOME.resolve('dsl/src/test/releases/1.0.0/results'), '-p', 'end=0.001', '--out', folder.resolve('results')) in [0, 1]
        err.contains('keeps only its script')
        summary().time == 0.001
    }

    def 'a run from another, on other particles, goes on as an unbroken one does, and can itself be run again'() {
        given:
        def script = write('case.groovy', PUSHED)
        def (whole, first, rest, again) = ['whole', 'first', 'rest', 'again'].collect { folder.resolve(it) }
        plankton('run', script, '-p', 'end=0.6', '--out', whole)
        plankton('run', script, '--out', first)

        when:
        plankton('run', script, '-p', 'end=0.2', '-p', 'spacing=0.07', '--from', first, '--out', rest)
        def (before, after, expected) = [first, rest, whole].collect { summaryOf(it).bodies.bead }
        first.deleteDir()

        then:
        before.position[0] > 1
        Math.abs((after.position[0] - before.position[0]) / (expected.position[0] - before.position[0]) - 1) < 0.01
        Math.abs(after.velocity[0] / expected.velocity[0] - 1) < 0.01
        plankton('run', rest, '--out', again) == 0
        records(again) == records(rest)
    }

    def 'with --json standard output is the summary, which says that #cause stopped the run'() {
        expect:
        runWith("metric('m') { 1 }\n$lines", '--json') == 0
        new JsonSlurper().parseText(out) == summary() + [folder: folder.resolve('results').toString()]
        summary().stoppedBy == cause

        where:
        cause      | lines
        'end'      | ''
        'stopWhen' | 'time { stopWhen { it.time > 0.015 } }'
    }

    def 'a watch survives a mistake, and notices a file that was missing'() {
        given:
        def script = write('case.groovy', SMALL + "include 'more.groovy'")
        def (results, messages) = [new StringWriter(), new StringWriter()]
        def patiently = new PollingConditions(timeout: 60, delay: 0.02)
        def watch = Thread.start {
            Main.execute(new PrintWriter(results), new PrintWriter(messages),
                    'run', "$script", '--watch', '--json', '--threads', '1', '--out', "$folder/results")
        }

        when:
        ["metric('m') { 1 }", 'no such words', "metric('m') { 22 }"].eachWithIndex { text, i ->
            patiently.eventually { assert messages.toString().count('watching') == i + 1 }
            write('more.groovy', text)
        }
        patiently.eventually { assert messages.toString().count('watching') == 4 }

        then:
        results.toString().readLines().collect { new JsonSlurper().parseText(it).metrics.m } == [1, 22]
        messages.toString().contains('more.groovy:1')

        cleanup:
        watch.interrupt()
        watch.join()
    }

    private static Map summaryOf(Path results) {
        new JsonSlurper().parse(results.resolve('summary.json')) as Map
    }

    private static Map<String, String> records(Path results) {
        [results, results.resolve('frames')].collectMany { it.toFile().listFiles() as List }
                .findAll { it.name ==~ /.*\.(csv|pvd|vtp)/ }.collectEntries { [it.name, it.bytes.md5()] }
    }
}
