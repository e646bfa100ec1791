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
        [a: ['x', 'z']]                   | 1    | 0
        [a: ['x', 'y'], b: [1, 2]]        | 1    | 1
        [a: [1, 2], b: [1, 2], c: 1..3]   | 3    | 3
    }

    def 'each cell of a map has the value of its own run, and links to it'() {
        expect:
        figuresOf(a: [3, 1, 2], b: [10, 20])[0].findAll(/href="([^"]*)"><title>([^<]*)/) { "${it[1]} ${it[2]}" } ==
                [[1, 2, 3], [10, 20]].combinations().collect { a, b -> "$a-$b a = $a, b = $b: ${a + b}" }
    }

    def 'runs that agree to six digits are said to agree, and are not drawn'() {
        expect:
        figuresOf(a: [2, 2.000001], b: [0, 0.000002]) == []
        folder.resolve('report.html').text.contains('The 4 runs agree: sum is 2, and they differ by at most 3e-6.')
    }

    def 'cells of different colours show different numbers'() {
        expect:
        figuresOf(a: [2, 2.0001], b: [0, 0.00002])[0].findAll(/: ([\d.]+)<\/title>/) { it[1] } == ['2', '2.0001', '2.00002', '2.00012']
    }

    def 'each figure can be saved, and so can its numbers'() {
        when:
        def (map, plot) = figuresOf(a: ['=x', 'y'], b: [-1, 2]).collect { figure ->
            figure.findAll(/download="sum.(?:svg|csv)" href="data:[^,]*,([^"]*)"/) { new String(it[1].decodeBase64(), 'UTF-8') }
        }

        then:
        [map, plot].every { it[0].startsWith('<svg') && it[0].contains('>b</text>') }
        map[1].readLines() == ['b,a,sum', "-1,'=x,-1.0", '-1,y,-1.0', "2,'=x,2.0", '2,y,2.0']
        plot[1].readLines() == ['curve,b,sum', 'a==x,-1.0,-1.0', 'a==x,2.0,2.0', 'a=y,-1.0,-1.0', 'a=y,2.0,2.0']
    }

    /** The metric is the sum of the numbers among the settings, where z counts as 1. */
    private List<String> figuresOf(Map<String, List> axes) {
        def rows = axes.values().combinations().collect { values ->
            def settings = [axes.keySet() as List, values.collect { Value.of(it.toString(), true) }].transpose().collectEntries()
            def outcome = new Outcome(Outcome.State.FINISHED, '', [sum: values.grep(Number).sum(values.count('z')) as double], [:], [:], false, [])
            new Results.Row(new Trial('', '', settings, null, null), outcome, values.join('-'), false, [])
        }
        def page = new Page('')
        new SweepFigures(new Results(rows, axes.keySet() as List, ['sum'])).addTo(page)
        page.write(folder.resolve('report.html'))
        folder.resolve('report.html').text.findAll(/(?s)<figure>.*?<\/figure>/)
    }
}
