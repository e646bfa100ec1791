package plankton.dsl.report

import groovy.json.JsonOutput
import groovy.json.JsonSlurper
import java.nio.file.Files
import java.nio.file.Path
import javax.imageio.ImageIO
import plankton.dsl.outline.DamagedOutlineSpec
import spock.lang.Specification
import spock.lang.TempDir

class ReportSpec extends Specification {
    @TempDir
    Path folder

    static List<Map> dataOf(Path report) {
        def html = Files.readString(report)
        int start = html.indexOf('type="application/json">') + 24
        new JsonSlurper().parseText(html.substring(start, html.indexOf('</script>', start))) as List
    }

    String textOfReport() {
        Files.readString(Report.write(folder)).replaceAll(/(?s)<script.*|<style>.*?<\/style>/, '').replaceAll(/\s*(<[^>]*>\s*)+/, ' ')
    }

    static void edit(Path file, Closure<List<String>> change) {
        file.text = change(file.readLines()).collect { it + '\n' }.join()
    }

    def 'without JavaScript it gives the outcome, each expect, the parameters, the script and the version'() {
        when:
        new MadeUpRun(overrides: [status: 'diverged', failure: 'Bodies <a> and <b> touch.']).writeTo(folder)
        def text = textOfReport()

        then:
        text.contains('Broke down at t = 1 s, after 40 steps with 800 particles')
        text.contains('Bodies &lt;a&gt; and &lt;b&gt; touch.')
        text.contains('ring 2 2.5 -20% ±1% unfinished tiny 1e-21')
        text.contains('gap 0.25')
        text.contains('Fluid incompressible Step 0.025 s (limit: error) Linear solves 41, in 300 iterations')
        text.contains('Plankton 9.8.7 Script // ring')
        !text.contains('Thinned')
    }

    def 'a run that is #status opens with: #headline'() {
        when:
        def expectation = [name: 'ring', reference: 2, tolerance: 0.02, value: 2, met: met]
        new MadeUpRun(overrides: [status: status, warnings: warnings, expectations: [expectation]]).writeTo(folder)

        then:
        textOfReport().with { startsWith(" ring ring $headline") && contains("±1% $verdict ") }

        where:
        status     | met   | warnings | verdict      | headline
        'finished' | true  | []       | 'met'        | 'Finished without warnings, and met 1 of 1 reference value.'
        'steady'   | true  | ['thin'] | 'met'        | 'Finished with 1 warning.'
        'finished' | false | []       | 'missed'     | 'Missed 1 of 1 reference value.'
        'stopped'  | true  | []       | 'unfinished' | 'Unfinished'
        'diverged' | true  | []       | 'unfinished' | 'Do not use these numbers'
    }

    def 'each metric has its error bar, with or without a reference'() {
        when:
        new MadeUpRun(overrides: [warnings: [], expectations: expectations, errors: [ring: 0.00123, tiny: 4e-24]]).writeTo(folder)

        then:
        textOfReport().with { contains('ring 2 ± 0.0012 ') && contains('tiny 1e-21 ± 4e-24 ') && contains('is its numerical error') }

        where:
        expectations << [[], [[name: 'ring', reference: 2, tolerance: 0.02, value: 2, met: true]]]
    }

    def 'the budget holds when an earlier frame has far more particles than the last'() {
        given:
        new MadeUpRun(across: 60, frames: 2).writeTo(folder.resolve('large'))
        new MadeUpRun(across: 5, frames: 2).writeTo(folder)
        folder.resolve('frames/particles-000000.vtp').bytes = folder.resolve('large/frames/particles-000000.vtp').bytes

        when:
        def report = Report.write(folder, new Budget(1050, 1000, 1000))

        then:
        dataOf(report).init()*.heading*.bytes*.decodeBase64()*.size().with { it[0] in 800..1000 && it[1] == 50 }
        report.text.contains('of 7200 particles')
    }

    def 'a steady solve is reported without a time'() {
        when:
        new MadeUpRun(frames: 1, rows: 1, overrides: [status: 'steady', time: 0]).writeTo(folder)

        then:
        Files.readString(Report.write(folder)).contains('Reached a steady state with 800 particles')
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

    def 'the picture marks the end of a colour bar beyond which there are values'() {
        when:
        Picture.ofLastState(new MadeUpRun().writeTo(folder), 'vorticity', folder.resolve('a.png'))
        def image = ImageIO.read(folder.resolve('a.png').toFile())

        then:
        [65, 550].collect { image.getRGB(72 + 960 + 34, it) & 0xffffff } == [0xffffff, Colours.SIGNED.at(0)]
    }

    def 'a colour bar is not given over to the many particles of a small gap'() {
        given:
        double[] values = [1] * 10 + [500] * 90
        double[] spacings = [1] * 10 + [1e-4] * 90

        expect:
        [Field.SPEED, Field.PRESSURE]*.scale(values, spacings)*.high() == [1, 1]
        Field.SPEED.scale(values, null).high() == 500
        Field.SPACING.scale(spacings, spacings).fraction(1e-2).round(9) == 0.5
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

    def 'a folder without results, or with a damaged summary, is refused: #message'() {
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
    }

    def 'it reports the rest, and says: #message'() {
        given:
        new MadeUpRun(disks: 1, overrides: [warnings: [], expectations: []]).writeTo(folder)
        damage(folder.resolve(file))

        when:
        def text = textOfReport()
        def data = dataOf(folder.resolve('report.html'))

        then:
        text.contains('Finished, but some result files are missing or damaged.')
        text.contains(message) && !text.contains(folder.toString())
        data.size() - 1 == frames
        data.last().tables.any { it.kind == 'probes' && it.rows == 41 }

        where:
        file                          | damage                                | frames | message
        'frames/particles-000002.vtp' | { Files.delete(it) }                  | 4      | 't = 0.5 s is left out. Cannot read frames/particles-000002.vtp'
        'frames/bodies-000004.vtp'    | { it.text = 'torn' }                  | 4      | 't = 1 s is left out'
        'particles.pvd'               | { Files.delete(it) }                  | 0      | 'The player has no frames'
        'particles.pvd'               | { it.text = '' }                      | 0      | 'The list of frames stops before the end'
        'series.csv'                  | { edit(it) { it.take(22) } }          | 5      | 'series.csv is cut short: it ends at t = 0.5 s, and the run at 1 s'
        'series.csv'                  | { edit(it) { it - it[5] } }           | 5      | 'series.csv has only 40 of the 41 times'
        'series.csv'                  | { it.text = it.text - '0.125,' }      | 5      | 'series.csv is damaged, first in row 7'
        'series.csv'                  | { edit(it) { it.tail() } }            | 5      | 'series.csv lacks its header'
        'bodies.csv'                  | { edit(it) { it.init() } }            | 5      | 'bodies.csv is cut short: it ends at t = 0.975 s'
        'bodies.csv'                  | { edit(it) { it.take(1) } }           | 5      | "bodies.csv has no rows for 'ring'"
        'bodies.csv'                  | { Files.delete(it) }                  | 5      | 'bodies.csv is missing'
        'lines/cut.csv'               | { it.text = it.text.dropRight(3) }    | 5      | 'lines/cut.csv is cut short in the middle of a row'
    }

    def 'the half-written last row of a killed run is no loss'() {
        given:
        new MadeUpRun(overrides: [status: 'stopped']).writeTo(folder)
        folder.resolve('series.csv') << '1.025,2'

        expect:
        !textOfReport().contains('series.csv')
        dataOf(folder.resolve('report.html')).last().tables[0].rows == 41
    }

    def 'a result folder with a damaged file gives a report or a clear refusal'() {
        given:
        def random = new Random(3)
        new MadeUpRun(across: 3, frames: 2, rows: 4, disks: 1).writeTo(folder)
        def files = Files.walk(folder).withCloseable { it.toList() }.findAll { Files.isRegularFile(it) }.sort()
        int reported = 0

        when:
        DamagedOutlineSpec.MUTANTS.times {
            def file = files[it % files.size()]
            def original = file.bytes
            file.bytes = DamagedOutlineSpec.mutated(original, random)
            try {
                reported += dataOf(Report.write(folder)).last().tables.size() > 0 ? 1 : 0
            } catch (IllegalArgumentException error) {
                assert error.message.startsWith("Cannot read ${folder.resolve('summary.json')}: ")
            }
            file.bytes = original
        }

        then:
        reported > 0.8 * DamagedOutlineSpec.MUTANTS
    }

    def 'a table that is larger than the memory is reported'() {
        given:
        new MadeUpRun(rows: 2).writeTo(folder)
        folder.resolve('probes.csv').withWriter { out ->
            out << 'time,probe,x,y,u,v,p\n'
            def block = (1..1000).collect { "1.0,tip,0.0,0.0,${Math.sin(it)},${Math.cos(it)},${Math.tan(it)}\n" }.join()
            700.times { out << block }
        }
        def java = Path.of(System.getProperty('java.home'), 'bin', 'java').toString()

        when:
        def process = new ProcessBuilder(java, '-Xmx40m', '-XX:+UseSerialGC', '-cp', System.getProperty('java.class.path'),
                'plankton.dsl.Main', 'report', folder.toString()).redirectErrorStream(true).start()
        def output = process.text

        then:
        Files.size(folder.resolve('probes.csv')) > 50e6
        output.contains('report.html') && process.waitFor() == 0
        folder.resolve('report.html').text.contains('of up to 700000 rows')
    }
}
