package plankton.dsl.report

import groovy.json.JsonOutput
import groovy.json.JsonSlurper
import java.nio.file.Files
import java.nio.file.Path
import javax.imageio.ImageIO
import spock.lang.Requires
import spock.lang.Specification
import spock.lang.TempDir

class ReportSpec extends Specification {
    static final String AWKWARD = '</script><!--<img src=x onerror="errors.push(1)"><b>\'水\' & $0'

    @TempDir
    Path folder

    /** One frame and one row, at time zero. */
    static MadeUpRun steady() {
        new MadeUpRun(frames: 1, rows: 1, overrides: [status: 'steady', time: 0])
    }

    static List<Map> dataOf(Path report) {
        def html = Files.readString(report)
        int start = html.indexOf('type="application/json">') + 24
        new JsonSlurper().parseText(html.substring(start, html.indexOf('</script>', start))) as List
    }

    @Requires({ Chromium.wanted })
    def 'in a browser the player plays, the plots are drawn, and text stays text'() {
        when:
        def seen = Chromium.drive(Report.write(new MadeUpRun(text: AWKWARD).writeTo(folder)), folder.resolve('browser'))

        then: 'nothing failed, ran or was fetched'
        seen.errors == []
        seen.requests == 0
        seen.foreignElements == 0
        seen.heading == AWKWARD

        and: 'the particle under the pointer has its true values'
        seen.readout == 'At (0.001025, 7.25e-4) m: speed 7.25e-4 m/s, pressure 2.5e-5 Pa, vorticity -1 1/s, spacing 5e-5 m'

        and: 'the controls work'
        seen.differentFields == 4
        seen.changedBy == ['trails', 'arrows', 'zoom-in']
        seen.restored
        [seen.clock, seen.clockAtPlay, seen.clockAfterPlay] == ['t = 1 s, frame 5 of 5', 't = 0 s, frame 1 of 5', 't = 1 s, frame 5 of 5']

        and: 'a body across the periodic side is drawn whole'
        Math.abs(seen.solidAtEnd / seen.solidAtStart - 1) < 0.05

        and:
        seen.charts*.title == [AWKWARD, 'tiny', 'cut: velocity', 'cut: pressure', 'Paths, with a dot at the end'] +
                ['force along x', 'force along y', 'torque', 'velocity', 'spin'].collect { AWKWARD + ': ' + it }
        seen.charts.every { it.drawn }
        seen.charts[0].legend == ['time', 'value', 'reference']
        seen.charts[5].legend == ['time', 'pressure', AWKWARD, 'total']
    }

    def 'without JavaScript it gives the outcome, each expect, the parameters, the script and the version'() {
        when:
        new MadeUpRun(overrides: [status: 'diverged', failure: 'Bodies <a> and <b> touch.']).writeTo(folder)
        def text = Files.readString(Report.write(folder)).replaceAll(/\s*(<[^>]*>\s*)+/, ' ')

        then:
        text.contains('Broke down at t = 1 s, after 40 steps with 800 particles')
        text.contains('Bodies &lt;a&gt; and &lt;b&gt; touch.')
        text.contains('ring 2 2.5 -20% ±1% missed tiny 1e-21')
        text.contains('gap 0.25')
        text.contains('Fluid incompressible Step 0.025 s (limit: error) Linear solves 41, in 300 iterations')
        text.contains('Plankton 9.8.7 Script // ring')
        !text.contains('Thinned')
    }

    def 'a steady solve is reported without a time'() {
        when:
        steady().writeTo(folder)

        then:
        Files.readString(Report.write(folder)).contains('Reached a steady state with 800 particles')
    }

    @Requires({ Chromium.wanted })
    def 'in a browser a steady solve shows its flow and its line profile'() {
        when:
        def seen = Chromium.drive(Report.write(steady().writeTo(folder)), folder.resolve('browser'))

        then:
        seen.errors == []
        seen.solidAtEnd > 0
        seen.charts.findAll { it.drawn }*.title.containsAll('cut: velocity', 'cut: pressure')
    }

    def 'the picture shows the field and the body where they are'() {
        when:
        Report.write(new MadeUpRun().writeTo(folder))
        def image = ImageIO.read(folder.resolve('last-frame.png').toFile())
        def colourAt = { x, y -> image.getRGB(72 + (int) (480 * x), 68 + (int) (480 * (1 - y))) & 0xffffff }

        then:
        colourAt(1.01, 0.99) == 0xfde725
        colourAt(1.01, 0.26) == Colours.RISING.at(0.275 / 0.975)
        [colourAt(0.2, 0.5), colourAt(1.95, 0.55)] == [0xb9c0c8, 0xb9c0c8]
        colourAt(0.11, 0.51) == Colours.RISING.at(0.525 / 0.975)

        and: 'its trail, in orange, runs through the periodic side'
        [1.05, 1.5, 0.02].collect { colourAt(it, 0.5) >> 16 > 160 && (colourAt(it, 0.5) & 255) < 128 } == [false, true, true]
    }

    def 'a large run is thinned to its budget, keeps its ends, and says so'() {
        given:
        new MadeUpRun(across: 60, frames: 30, rows: 2000).writeTo(folder)
        def budget = new Budget(Budget.DEFAULT.particles().intdiv(40), Budget.DEFAULT.numbers().intdiv(40), 1000)

        when:
        def report = Report.write(folder, budget)
        def data = dataOf(report)
        def html = Files.readString(report)

        then:
        JsonOutput.toJson(data).length() < 20e6 / 40 + 20 * 1000
        data[0, -2]*.time == [0, 1]
        data[-2].x.bytes.length() > 4 * data[0].x.bytes.length()
        html.contains('the player shows 20 of 30 frames')
        html.contains('of 7200 particles')
        html.contains('of up to 2000 rows')
    }

    def 'a run that wrote no frame still gets a report and a picture'() {
        when:
        def report = Report.write(new MadeUpRun(frames: 0).writeTo(folder))

        then:
        dataOf(report).size() == 1
        ImageIO.read(folder.resolve('last-frame.png').toFile()).width > 0
    }

    def 'a folder without results, or with damaged ones, is refused: #message'() {
        given:
        new MadeUpRun().writeTo(folder)
        damage(folder)

        when:
        Report.write(folder)

        then:
        def error = thrown(IllegalArgumentException)
        error.message.contains(message)

        where:
        message                 | damage
        'holds no results'      | { Files.delete(it.resolve('summary.json')) }
        'its domain is missing' | { new MadeUpRun(overrides: [domain: 3]).writeTo(it) }
        'particles-000004.vtp'  | { Files.writeString(it.resolve('frames/particles-000004.vtp'), 'torn') }
    }
}
