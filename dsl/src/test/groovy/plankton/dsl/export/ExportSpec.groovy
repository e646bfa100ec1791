package plankton.dsl.export

import groovy.json.JsonSlurper
import java.nio.file.Files
import java.nio.file.Path
import javax.imageio.ImageIO
import javax.xml.parsers.DocumentBuilderFactory
import plankton.dsl.cli.CommandSpecification
import plankton.dsl.report.Colours
import plankton.dsl.report.MadeUpRun
import plankton.dsl.report.RefinedGap
import spock.lang.Requires
import spock.lang.Shared
import spock.lang.TempDir

class ExportSpec extends CommandSpecification {
    static final String READ_VTI = '''import json, sys
from vtkmodules.vtkIOXML import vtkXMLImageDataReader
reader = vtkXMLImageDataReader()
reader.SetFileName(sys.argv[1])
reader.Update()
grid = reader.GetOutput()
at = lambda k: [grid.GetPoint(k)] + [grid.GetPointData().GetArray(name).GetTuple(k) for name in ('velocity', 'vorticity', 'solid')]
print(json.dumps([grid.GetDimensions(), at(29), at(22)[-1]]))'''

    @Shared
    @TempDir
    Path madeUp

    def setupSpec() {
        new MadeUpRun(across: 10, frames: 3, rows: 3).writeTo(madeUp)
    }

    Path export(Path results, String name, String options = '') {
        assert plankton('export', results, folder.resolve(name), *options.tokenize()) == 0, err
        folder.resolve(name)
    }

    /** The rows of a grid, with NaN for an empty cell. */
    List<List<Double>> grid(Path results, String options) {
        export(results, 'grid.csv', options).readLines().tail().collect { row -> row.split(',', -1).collect { it ? it.toDouble() : Double.NaN } }
    }

    Path solve(String script) {
        assert plankton('run', write('case.groovy', script), '--threads', 1, '--out', folder.resolve('results')) == 0, err
        folder.resolve('results')
    }

    def "Couette flow whose torque is within 0.2% comes out within 0.5% of the rim's speed, up to the walls"() {
        given:
        def results = solve('''domain { size 4.4, 4.4; origin(-2.2, -2.2) }
            fluid { density 1; kinematicViscosity 1; creeping() }
            body('rotor') { shape circle(1); at 0, 0; prescribe velocity: [0, 0], spin: 1 }
            body('cup') { shape rectangle(5, 5) - circle(2); fixed() }
            resolution { spacing 0.15 }
            time { steady() }
            expect('torque', -16 * PI / 3, within: 0.2.percent) { run -> run.body('rotor').fluidTorque.z }''')

        when:
        def rows = grid(results, '--size 45x45') + grid(results, '--size 151x3 --window 0.5..2.1,0.3..0.5')

        then:
        folder.resolve('grid.csv').readLines()[0] == 'x,y,u,v,p'
        rows.collect { x, y, u, v, p ->
            double spin = Math.max(0, Math.min(1, (4 / (x * x + y * y) - 1) / 3))
            Math.hypot(u + spin * y, v - spin * x)
        }.max() < 0.005
        rows.findAll { x, y, u, v, p -> Math.abs(Math.abs(Math.hypot(x, y) - 1.5) - 0.5) > 1e-4 }
                .every { x, y, u, v, p -> p.isNaN() == Math.abs(Math.hypot(x, y) - 1.5) > 0.5 }
    }

    def 'a fit does not reach through a plate that is as thin as a particle'() {
        given: 'a lid shears the fluid above the plate, and that below is still'
        def results = solve('''domain { size 1, 1; periodic 'x'; wall 'top', velocity: [1, 0] }
            fluid { density 1; kinematicViscosity 1; creeping() }
            [0.25, 0.75].each { x -> body("plate $x") { shape rectangle(0.6, 0.05); at x, 0.5; fixed() } }
            resolution { spacing 0.049 }
            time { steady() }''')

        when:
        def rows = grid(results, '--size 6x202 --field vorticity').findAll { !it[4].isNaN() }

        then:
        rows.size() == 6 * 192
        rows.collect { x, y, u, v, p, vorticity -> Math.abs(u - Math.max(0, y - 0.525) / 0.475) }.max() < 1e-3
        rows.collect { x, y, u, v, p, vorticity -> Math.abs(vorticity + (y > 0.5 ? 1 / 0.475 : 0)) }.max() < 0.02
    }

    def 'in a gap whose particles are 16,384 times smaller than the rest, the fields and the outline are right'() {
        given:
        def gap = new RefinedGap(16384)
        def window = "${1e-3 - 1000 * gap.finest}..${1e-3 + 1000 * gap.finest},0..${12 * gap.finest}"

        when:
        def rows = grid(gap.writeTo(folder.resolve('gap')), "--size 11x12 --window $window")
        def fluid = rows.findAll { gap.isFluid(it[0], it[1]) }

        then:
        rows.findAll { !it[4].isNaN() } == fluid
        fluid.size() in 40..100
        fluid.every { x, y, u, v, p -> Math.abs(u - y) < 1e-3 * gap.finest && Math.abs(p - x + 1e-3) < 0.1 * gap.finest }
    }

    def 'a figure has its size, its axes with units, and each colour where its bar says'() {
        when:
        def image = ImageIO.read(export(madeUp, 'a.png', '--size 468x224 --range 0..1e-3 --time 0.6').toFile())
        def sheet = new Sheet(new Recording(madeUp).wholeBox(), new Size(468, 224), 1)
        def colourAt = { x, y ->
            image.getRGB(*[sheet.plot.x + sheet.plot.width * x / 2, sheet.plot.maxY - sheet.plot.height * y].collect { it * sheet.pixelsPerPoint as int })
        }
        def isNear = { one, other -> [0, 8, 16].every { Math.abs((one >> it & 255) - (other >> it & 255)) <= 3 } }

        then:
        [image.width, image.height] == [468, 224]
        err.contains('for t = 0.5 s')
        [0.1, 0.5, 0.95].every { isNear(colourAt(0.7, it), Colours.RISING.at(0.5 * it)) }
        isNear(colourAt(1.6, 0.62), Colours.SOLID)

        when:
        def file = export(madeUp, 'a.svg', '--size 234x112 --field pressure --streamlines')
        def svg = DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(file.toFile())
        def (texts, paths) = ['text', 'path'].collect { tag -> svg.getElementsByTagName(tag).with { (0..<length).collect { i -> item(i) } } }
        def lines = paths.findAll { it.getAttribute('stroke') == Colours.css(Colours.INK) }*.getAttribute('d')

        then: 'the streamlines of a shear are level, and go with the flow'
        texts*.textContent.containsAll(['x (mm)', 'y (mm)', 'pressure (mPa)', '−0.5', '1.5', 't = 1 s'])
        lines.size() > 10
        lines.collect { it.tokenize('ML')*.tokenize() }.every { it*.last().toSet().size() == 1 && it[0][0].toDouble() < it[-1][0].toDouble() }
    }

    def 'a movie has every frame, in one scale of colours'() {
        when:
        def reader = ImageIO.getImageReadersByFormatName('gif').next()
        reader.input = ImageIO.createImageInputStream(export(madeUp, 'a.gif', '--size 234x112').toFile())
        def frames = (0..<reader.getNumImages(true)).collect { reader.read(it) }

        then: 'the speed grows from zero, and viridis grows greener'
        frames*.getRGB(1, 1) == [-1] * 3
        (frames[0].getRGB(80, 20) & 0xffffff) == Colours.RISING.at(0)
        frames.collect { it.getRGB(80, 20) >> 8 & 255 }.with { it[1] in 100..150 && it[2] > 200 }

        cleanup:
        reader.input.close()
    }

    @Requires({ env.CI || new File('/usr/lib/python3/dist-packages/vtkmodules').exists() })
    def "VTK's own reader finds the grid"() {
        when:
        def process = ['/usr/bin/python3', '-c', READ_VTI, export(madeUp, 'a.vti', '--size 11x4 --window 0..2e-3,0..7.5e-4').toString()].execute()
        def (dimensions, point, solid) = new JsonSlurper().parseText(process.text)

        then:
        dimensions == [11, 4, 1]
        [point.flatten(), [1.4e-3, 5e-4, 0, 5e-4, 0, 0, -1, 0]].transpose().every { found, right -> Math.abs(found - right) <= 1e-6 * Math.abs(right) }
        solid == [1]
    }

    def 'it replaces its own #name, and any other only when told to'() {
        given:
        2.times { export(madeUp, name, '--size 50x50') }
        def mine = write(name, 'x,y,u,v,p\n0.0,0.0,1.5,0.25,3.0\n')

        expect:
        plankton('export', madeUp, mine) == 2
        err.contains('is not an earlier export') && mine.text.endsWith('3.0\n')
        Files.size(export(madeUp, name, '--size 50x50 --overwrite')) > 100

        where:
        name << ['a.png', 'a.svg', 'a.gif', 'a.csv', 'a.vti']
    }

    def 'it refuses #arguments'() {
        given:
        def (name, options) = arguments.tokenize().with { [head(), tail()] }
        def before = madeUp.toFile().list().toSorted()

        expect:
        plankton('export', madeUp, madeUp.resolve(name), *options) == 2
        err.contains(message)
        madeUp.toFile().list().toSorted() == before

        where:
        arguments                       | message
        'a.pdf'                         | 'must end in .png or .svg'
        'series.csv --overwrite'        | "a run's own results"
        'lines/cut.csv --overwrite'     | "a run's own results"
        'a.png --field presure'         | 'Did you mean'
        'a.png --time 7'                | 'The 3 frames go from t = 0 s to t = 1 s.'
        'a.png --time 0..1'             | 'Only a movie'
        'a.gif --time 0.5'              | 'two frames or more'
        'a.png --size 800'              | 'as in 800x600'
        'a.csv --size 1x9'              | 'at least 2 points'
        'a.png --size 99999x99999'      | 'at most 25 million'
        'a.png --window 0..1e-3'        | 'x0..x1,y0..y1'
        'a.png --window 0..1e-3,0..0.5' | 'y from 0 to 0.001 m'
        'a.png --range 1..NaN'          | 'from less to more'
        'a.csv --streamlines'           | 'is a grid'
    }
}
