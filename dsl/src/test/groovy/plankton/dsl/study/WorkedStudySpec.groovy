package plankton.dsl.study

import groovy.json.JsonSlurper
import spock.lang.Requires

/** Runs the commands of the manual's worked study as they are written, on a coarser and shorter case. */
class WorkedStudySpec extends StudySpecification {
    static final String PYTHON = '/usr/bin/python3'
    static final String PAGE = HOME.resolve('docs/worked-study.md').getText('UTF-8')

    /** m B over the resistance of a disk in a round cell, 4 pi mu a^2 b^2 / (b^2 - a^2). */
    static final double THRESHOLD = 2e-5 / (4 * Math.PI * 4e-6 / 3)

    def setup() {
        write('rotor.groovy', blocks('groovy')[0].replaceFirst(/resolution .*/, 'resolution { spacing 0.25.mm }')
                .replace("'end', 50.0", "'end', 2.5") + 'output { every 9 }')
    }

    def 'its commands try the law, bracket the threshold, and draw a figure'() {
        given:
        def (law, find, run, export) = blocks('sh').collectMany { it.readLines() }.collect { line ->
            line.tokenize().tail().collect { it ==~ /rotor\.\w+|threshold|slipping/ ? folder.resolve(it) : it }
        }

        expect:
        plankton(*law, '--picture', folder.resolve('law.svg')) == 0
        out.readLines().tail().collect { it.split(',')*.toDouble() }.every { Math.abs(it[3] + 2e-5 * Math.sin(it[0])) < 1e-15 }

        and: 'the tolerance is such that the two ends of the range suffice'
        plankton(*find, '--within', '1', '--json') == 0
        with(new JsonSlurper().parseText(out)) {
            study.runs*.parameters*.rate == [0.8, 1.6]
            parameters.rate == 1.6
            Math.abs(found.value - WorkedStudySpec.THRESHOLD) < found.error
        }

        and:
        plankton(*run, '-p', 'end=0.1') == 0
        plankton(*export) == 0
        folder.resolve('rotor.svg').getText('UTF-8').contains('<svg')
    }

    @Requires({ env.CI || new File('/usr/lib/python3/dist-packages/numpy').exists() })
    def 'its Python drives a run, and loads a table and a grid'() {
        given:
        def python = new ProcessBuilder(PYTHON, '-c', blocks('python')[0]).directory(folder.toFile())
                .redirectError(folder.resolve('errors.txt').toFile())
        python.environment().PATH = "$tools:${System.getenv('PATH')}".toString()

        when:
        def (lag, speed) = python.start().text.readLines().collect { it.tokenize().last() as double }

        then: 'the lag obeys lag\' = rate - threshold sin(lag), and the rim is the fastest'
        Math.abs(lag / (1..1000).inject(0d) { sum, i -> sum + 1e-3 * (0.5 - THRESHOLD * Math.sin(sum)) } - 1) < 0.03
        Math.abs(speed / (1e-3 * THRESHOLD * Math.sin(lag)) - 1) < 0.05
    }

    private static List<String> blocks(String language) {
        PAGE.findAll(/(?ms)^```$language\n(.*?)^```/) { it[1] }
    }
}
