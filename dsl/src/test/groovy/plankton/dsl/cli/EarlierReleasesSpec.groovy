package plankton.dsl.cli

import groovy.json.JsonSlurper
import java.nio.file.Files
import java.nio.file.Path

/** Each folder under src/test/releases holds a case, and the results that a release wrote for it. They never change. */
class EarlierReleasesSpec extends CommandSpecification {
    static final List<Path> RELEASES = HOME.resolve('dsl/src/test/releases').toFile().listFiles().sort()*.toPath()

    def 'the results of release #release.fileName can be reported'() {
        given:
        def results = copyOfResults(release)

        expect:
        plankton('report', results) == 0
        Files.size(results.resolve('report.html')) > 0
        Files.size(results.resolve('last-frame.png')) > 0

        where:
        release << RELEASES
    }

    def 'the run of release #release.fileName resumes, and ends as a new one does'() {
        given:
        def results = copyOfResults(release)
        def run = ['run', release.resolve('case.groovy'), '-p', 'end=0.3', '--threads', 1]
        assert plankton(*run, '--out', folder.resolve('new')) == 0
        def expected = new JsonSlurper().parse(folder.resolve('new/summary.json')).metrics

        expect:
        plankton(*run, '--out', results, '--resume') == 0
        err.contains('Resuming at t = 0.2 s')
        ['series.csv', 'bodies.csv', 'walls.csv', 'probes.csv'].each { table ->
            assert results.resolve(table).text.startsWith(release.resolve("results/$table").text)
        }
        with(summary()) {
            time == 0.3
            warnings.every { !it.contains('resumed') }
            Math.abs(metrics.speed / expected.speed - 1) < 0.05
            metrics.subMap('draws', 'samples', 'remembered') == expected.subMap('draws', 'samples', 'remembered')
        }

        where:
        release << RELEASES
    }

    def "a resume says that release 1.0 did not save a script's shared variables"() {
        given:
        def release = RELEASES.first()
        def script = write('case.groovy', release.resolve('case.groovy').text + 'shared = []')

        expect:
        plankton('run', script, '-p', 'end=0.22', '--out', copyOfResults(release), '--resume') == 0
        err.contains("If the run had changed 'shared', that has started afresh")
    }

    private Path copyOfResults(Path release) {
        Files.walk(release.resolve('results')).withCloseable { files ->
            files.forEach { Files.copy(it, folder.resolve(release.relativize(it))) }
        }
        folder.resolve('results')
    }
}
