package plankton.dsl.study

import plankton.dsl.report.Page
import plankton.dsl.script.ScriptSpecification

class SweepFiguresSpec extends ScriptSpecification {
    def 'a sweep of #axes has #maps maps and #plots plots'() {
        when:
        def figures = figuresOf(axes)

        then:
        figures.count { it.contains('<a href') } == maps
        figures.count { it.contains('<circle') } == plots

        where:
        axes                              | maps | plots
        [a: [1]]                          | 0    | 0
        [a: [1, 2], b: [5]]               | 0    | 1
        [a: ['x', 'y']]                   | 1    | 0
        [a: ['x', 'y'], b: [1, 2]]        | 1    | 1
        [a: [1, 2], b: [1, 2], c: 1..3]   | 3    | 3
    }

    def 'each cell of a map has the value of its own run, and links to it'() {
        expect:
        figuresOf(a: [3, 1, 2], b: [10, 20])[0].findAll(/href="([^"]*)"><title>([^<]*)/) { "${it[1]} ${it[2]}" } ==
                [[1, 2, 3], [10, 20]].combinations().collect { a, b -> "$a-$b a = $a, b = $b: ${a + b}" }
    }

    /** The metric is the sum of the numbers among the settings. */
    private List<String> figuresOf(Map<String, List> axes) {
        def rows = axes.values().combinations().collect { values ->
            def settings = [axes.keySet() as List, values.collect { Value.of(it.toString(), true) }].transpose().collectEntries()
            def outcome = new Outcome(Outcome.State.FINISHED, '', [sum: values.grep(Number).sum(0) as double], [:], false, [])
            new Results.Row(new Trial('', '', settings, null, null), outcome, values.join('-'), false)
        }
        def page = new Page('')
        new SweepFigures(new Results(rows, axes.keySet() as List, ['sum'])).addTo(page)
        page.write(folder.resolve('report.html'))
        folder.resolve('report.html').text.findAll(/(?s)<figure>.*?<\/figure>/)
    }
}
