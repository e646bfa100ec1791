package plankton.dsl.report

import java.nio.file.Files
import java.nio.file.Path
import javax.xml.parsers.DocumentBuilderFactory
import org.w3c.dom.Element
import spock.lang.Specification
import spock.lang.TempDir

class PlotSpec extends Specification {
    @TempDir
    Path folder

    static List<Element> elements(String svg, String tag) {
        def document = DocumentBuilderFactory.newDefaultInstance().newDocumentBuilder().parse(new ByteArrayInputStream(svg.getBytes('UTF-8')))
        def found = document.getElementsByTagName(tag)
        (0..<found.length).collect { found.item(it) }
    }

    static List<Double> centres(Plot plot, String coordinate) {
        elements(plot.svg(), 'circle')*.getAttribute(coordinate)*.toDouble()
    }

    def 'a power law is a straight line on logarithmic axes'() {
        when:
        def plot = new Plot('Error', 'n', 'e').logX().logY().points('', [1, 10, 1000] as double[], [1, 1e-2, 1e-6] as double[])
        def (x, y) = [centres(plot, 'cx'), centres(plot, 'cy')]

        then:
        Math.abs((x[2] - x[1]) / (x[1] - x[0]) - 2) < 0.01
        Math.abs((y[2] - y[1]) / (y[1] - y[0]) - 2) < 0.01
        y[2] > y[0]
        elements(plot.svg(), 'text')*.textContent.containsAll(['1e-6', '0.001', '100'])
    }

    def 'equal axes keep a square square'() {
        when:
        def plot = new Plot('', '', '').equalAxes().points('', [0, 3e-6] as double[], [1, 1 + 3e-6] as double[])

        then:
        Math.abs(centres(plot, 'cx').with { it[1] - it[0] } - centres(plot, 'cy').with { it[0] - it[1] }) < 0.2
    }

    def 'values #y give well-formed SVG, with a line in #pieces pieces'() {
        when:
        def svg = new Plot('', 'x', 'y').line('', (0..<y.size()).toList() as double[], y as double[]).svg()

        then:
        elements(svg, 'path')*.getAttribute('d').join().count('M') == pieces
        !svg.contains('NaN')

        where:
        y                        | pieces
        []                       | 0
        [Double.NaN]             | 0
        [0, 0]                   | 1
        [1, 1 + 1e-15]           | 1
        [1, 2, Double.NaN, 3, 4] | 2
    }

    def 'text stays text in plots, maps and pages, and links stay relative'() {
        given:
        def name = '<b>"a" & \u0007'
        def plot = new Plot(name, 'x', 'y').linePoints(name, [0, 1] as double[], [0, 1] as double[])
        def map = new ValueMap(name, 'x', ['1', name], 'y', ['2'], [[0.5, Double.NaN]] as double[][])
                .links([['run 1#/report.html', null]] as String[][])

        when:
        new Page(name).paragraph(name).plot(plot).map(map)
                .table([name], [[new Page.Link(name, 'javascript:x')], [new Page.Link('', '//a/b')], [1.5e-7d]])
                .write(folder.resolve('page.html'))
        def html = Files.readString(folder.resolve('page.html'))

        then:
        elements(plot.svg(), 'text')*.textContent.count('<b>"a" & \uFFFD') == 2
        elements(map.svg(), 'text')*.textContent.containsAll(['0.5', 'none'])
        !html.contains('<b>')
        html.contains('<td>1.5e-7</td>')
        (html =~ /<a href="([^"]*)"/)*.getAt(1) == ['run%201%23/report.html', 'javascript%3Ax', './/a/b']
    }
}
