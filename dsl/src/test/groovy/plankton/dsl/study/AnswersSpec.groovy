package plankton.dsl.study

import java.nio.file.Files
import plankton.dsl.report.Page
import plankton.dsl.run.Refinement
import plankton.dsl.script.CaseScript

/** Means, error bars and builds in the results of a study. */
class AnswersSpec extends StudySpecification {
    def 'runs of another build are kept, and are told of'() {
        given:
        def trials = resultsOf([[1, 1, 0d], [2, 1, 0d]]).rows()*.trial()
        def variant = Variant.of(write('case.groovy', TINY), [])
        def study = StudyFolder.open(folder.resolve('study'), Manifest.of('sweep', variant, new Inputs([:])), folder, false)
        def (old, recent) = trials.collect { study.task(it.name()) }
        [old, recent]*.assign(new TaskFolder.Task(variant, new Inputs([:])))
        recent.addEffort(recent.effort(), 1)
        [old, recent]*.record(Outcome.of(Outcome.State.FINISHED, ''))

        when:
        def results = Results.read(trials, study, [] as Set)

        then:
        results.problems()[0].contains('another build of Plankton made 1 of the 2 runs')
        rowsOf(write('results.csv', results.csv()))*.build == ['unknown', Build.current()]

        when: 'this build carries on with the run that the other began'
        old.addEffort(old.effort(), 1)

        then:
        old.effort().builds() == ['unknown', Build.current()]

        cleanup:
        study.close()
    }

    def '`find #options` is refused'() {
        expect:
        plankton('find', write('case.groovy', TINY), *options.tokenize()) == 2
        err.contains(reason)

        where:
        options                             | reason
        '-p g=1..2'                         | 'one of --where'
        '-p g=1 --max flow'                 | 'exactly one parameter'
        '-p g=1..2:5 --max flow'            | 'no count'
        '-p g=1..2 --where flow'            | 'a metric and a number'
        '-p g=1..2 --max flow --within 0'   | 'a share of the range'
    }

    def 'means have their standard errors, and leave out what is not complete'() {
        given:
        def results = resultsOf([[1, 1, 2d], [1, 2, 4d], [1, 3, 9d], [2, 1, 7d], [2, 2, null]])
        def means = new Means(results, ['seed'])

        when:
        def rows = rowsOf(write('means.csv', means.csv()))

        then:
        rows*.subMap(['size', 'count', 'y']) == [[size: '1', count: '3', y: '5.0'], [size: '2', count: '1', y: '7.0']]
        Math.abs(rows[0]['y error'].toDouble() - Math.sqrt(13 / 3d)) < 1e-12
        rows[1]['y error'] == ''
        means.omissions() == ['The means leave out 1 of the 5 runs, as not complete.']
        Means.HEADER.matcher(means.csv().readLines()[0]).matches()
    }

    def 'the mean over time is taken at common times, up to the end of the shortest run'() {
        given:
        def results = resultsOf([[1, 1, 0d], [1, 2, 0d]])
        ['time,y\n0,0\n2,2\n', 'time,y\n0,0\n1,3\n4,12\n'].eachWithIndex { series, i ->
            def run = write("${results.rows()[i].folder()}/series.csv", series).parent
            Files.copy(HOME.resolve('dsl/src/test/releases/1.0.0/results/summary.json'), run.resolve('summary.json'))
        }

        when:
        def numbers = numbersOf { new Means(results, ['seed']).addTo(it, folder) }

        then:
        numbers.containsAll(['size=1,1.0,2.0', 'size=1,2.0,4.0'])
        numbers.takeRight(2) == ['size=1 error bar,2.0,2.0', 'size=1 error bar,2.0,6.0']
    }

    def 'the error bars of runs are in the table and the plots'() {
        given:
        def results = resultsOf([[1, 1, 2d], [2, 1, 4d]], [y: 0.5d])

        expect:
        rowsOf(write('results.csv', results.csv()))*.get('y error') == ['0.5', '0.5']
        results.table()[1].contains('2 +- 0.5')
        numbersOf { new SweepFigures(results).addTo(it) }.containsAll(['error bar,1.0,1.5', 'error bar,2.0,4.5'])
    }

    def 'a case with an accuracy is refined by that, and runs that agree within theirs need show no order'() {
        given:
        def c = CaseScript.load(write('case.groovy', TINY.replaceFirst(/spacing param.*mm\)/, 'accuracy 0.02')), [:], []).model()
        double[] accuracies = [0.016, 0.004, 0.001]
        def trendOf = { List values ->
            Estimate.of([4, 2, 1] as double[], values as double[], 0).ofAccuracies(accuracies, values as double[], Double.NaN).trend()
        }

        expect:
        new Refinement(2, null).applyTo(c).resolution().accuracy().asDouble == 0.005d
        trendOf([1, 1.001, 1.003]) == Estimate.Trend.UNCHANGED
        trendOf([1, 1.01, 1.03]) == Estimate.Trend.NOT_CONVERGING
    }

    /** Each run is its size, its seed, and its metric or null if it broke down. */
    private static Results resultsOf(List<List> runs, Map errors = [:]) {
        new Results(runs.collect { size, seed, y ->
            def settings = [size: Value.of(size as double), seed: Value.of(seed as double)]
            def outcome = y == null ? Outcome.of(Outcome.State.DIVERGED, '') : new Outcome(Outcome.State.FINISHED, '', [y: y], errors, [:], false, [])
            new Results.Row(new Trial("$size-$seed", '', settings, null, new Prospect(null, 0, 0, 0, 0, [], [], [], [])), outcome, null, false, [])
        }, ['size', 'seed'], ['y'])
    }

    /** The lines that the last figure of a page offers to save. */
    private List<String> numbersOf(Closure draw) {
        def page = new Page('')
        draw(page)
        page.write(folder.resolve('report.html'))
        def tables = folder.resolve('report.html').text.findAll(/download="[^"]*.csv" href="data:[^,]*,([^"]*)"/) { it[1] }
        new String(tables.last().decodeBase64(), 'UTF-8').readLines()
    }
}
