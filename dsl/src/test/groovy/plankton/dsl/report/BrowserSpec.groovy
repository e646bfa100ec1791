package plankton.dsl.report

import java.nio.file.Files
import java.nio.file.Path
import java.util.zip.InflaterInputStream
import javax.imageio.ImageIO
import javax.xml.parsers.DocumentBuilderFactory
import spock.lang.AutoCleanup
import spock.lang.Requires
import spock.lang.Shared
import spock.lang.Specification
import spock.lang.TempDir

@Requires({ Chromium.wanted })
class BrowserSpec extends Specification {
    static final String AWKWARD = '=</script><!--<img src=x onerror="errors.push(1)"><b>\'水\' & $0'
    static final String SCENE = "byId('scene')"
    static final String PATHS = "byId('path-readout').parentElement.querySelector('.u-over')"

    @Shared
    @TempDir
    Path scratch

    @Shared
    @AutoCleanup
    Chromium browser

    @TempDir
    Path folder

    def setupSpec() {
        browser = new Chromium(scratch)
    }

    def cleanup() {
        assert browser.evaluate('errors') == []
    }

    /** The report is copied, alone, to another folder. */
    Path open(Map run) {
        def page = Files.copy(Report.write(new MadeUpRun(run).writeTo(folder.resolve('run'))), folder.resolve('page.html'))
        browser.open(page)
        page
    }

    String picture() {
        browser.evaluate("${SCENE}.toDataURL()").md5()
    }

    /** The count of a canvas's pixels that have one of some colours, and their mean place. */
    Map pixels(String canvas, List<Integer> colours) {
        browser.evaluate("""{
            const { data, width } = ${canvas}.getContext('2d').getImageData(0, 0, ${canvas}.width, ${canvas}.height);
            const found = { count: 0, x: 0, y: 0 };
            for (let i = 0; i < data.length / 4; i++) {
                if (!${colours}.includes(data[4 * i] << 16 | data[4 * i + 1] << 8 | data[4 * i + 2])) continue;
                found.count++;
                found.x += (i % width - found.x) / found.count;
                found.y += (Math.floor(i / width) - found.y) / found.count;
            }
            found
        }""") as Map
    }

    /** The pixel of the player that shows a place, given in mm. The box of 2 by 1 mm fills the width between the margins. */
    List inScene(x, y) {
        def scale = (browser.evaluate("${SCENE}.clientWidth") - 176) / 2
        [64 + scale * x, 34 + scale * (1 - y)]
    }

    static String button(String figure, String kind) {
        "[...${figure}.querySelectorAll('button')].find(button => button.textContent === 'Save $kind')"
    }

    static String chart(int index) {
        "document.querySelectorAll('.chart')[$index]"
    }

    List<String> texts(String selector, String within = 'document') {
        browser.evaluate("[...${within}.querySelectorAll('$selector')].map(element => element.textContent)") as List
    }

    def 'the plots are drawn, nothing is fetched, and text stays text'() {
        when:
        open(text: AWKWARD)

        then:
        browser.evaluate("performance.getEntriesByType('resource').length + document.querySelectorAll('img, iframe, b').length") == 0
        browser.textOf('h1') == AWKWARD
        texts('.chart h3') == [AWKWARD, 'tiny', 'cut: velocity', 'cut: pressure', 'Paths, with a dot at the end'] +
                ['force along x', 'force along y', 'torque', 'velocity', 'spin'].collect { AWKWARD + ': ' + it } + ['tip: velocity', 'tip: pressure']
        (0..11).every { pixels(chart(it) + ".querySelector('canvas')", [0x0072b2, Colours.INK]).count > 50 }
        texts('.u-label', chart(0)) == ['time', 'value', 'reference']
        texts('.u-label', chart(5)) == ['time', 'pressure', AWKWARD, 'total']
    }

    def 'a legend has the units of its axes'() {
        when:
        open([:])
        browser.point(chart(5) + ".querySelector('.u-over')")

        then:
        texts('.u-value', chart(5)) == ['0.5 s', '0.5 nN/m', '1 nN/m', '1.5 nN/m']
        texts('.u-value', chart(1)) == ['1 s', '1 × 10⁻²¹']
    }

    def 'each control of the player changes the picture, and can be undone'() {
        given:
        open([:])

        expect:
        ['pressure', 'vorticity', 'spacing', 'speed'].collect { browser.choose('field', it); picture() }.unique().size() == 4
        [['trails', 'trails'], ['arrows', 'arrows'], ['streamlines', 'streamlines'], ['zoom-in', 'zoom-fit']].every { pair ->
            def before = picture()
            pair.collect { browser.click("byId('$it')"); picture() == before } == [false, true]
        }
    }

    def 'a body across the periodic side is drawn whole'() {
        when:
        open([:])
        def across = pixels(SCENE, [0xb9c0c8]).count
        browser.choose('frame', 0)

        then:
        Math.abs(across / pixels(SCENE, [0xb9c0c8]).count - 1) < 0.05
    }

    def 'the pointer tells of the nearest particle, in the frame that is shown'() {
        when: 'it is at the corner of a cell, as far as can be from any particle'
        open([:])
        browser.choose('frame', 3)
        browser.point(SCENE, inScene(1.004, 0.704))

        then:
        browser.textOf('#readout') == 'Nearest particle, at (1.025, 0.725) mm: speed 0.544 mm/s, pressure 0.025 mPa, vorticity -0.75 1/s, spacing 50 µm'

        when: 'it rests while the film plays'
        browser.evaluate("byId('play').click()")
        Chromium.await { browser.textOf('#clock') == 't = 1 s, frame 5 of 5' }

        then:
        browser.textOf('#readout').contains('speed 0.725 mm/s')
    }

    def 'the pointer finds each particle in a gap that is refined and enlarged #ratio times'() {
        given:
        def gap = new RefinedGap(ratio)
        browser.open(Report.write(gap.writeTo(folder)))
        browser.evaluate("for (let zoom = 1; zoom < $ratio; zoom *= 2) byId('zoom-in').click()")
        browser.drag(SCENE, 0, -1e7)
        def (middle, bottom) = inScene(1, 0)
        def particle = (bottom - 34) / 20

        when:
        def read = [[0.1, 0.1], [-0.9, 1.9], [2.5, 3.2]].collectMany { x, y ->
            browser.point(SCENE, [middle + particle * x, bottom - particle * y])
            browser.textOf('#readout').findAll(/^Nearest particle, at \((.*), (.*)\) mm.* spacing $spacing$/) { _, left, up ->
                [left.toDouble() - 1, up.toDouble()].collect { Math.round(2e-3 * it / gap.finest) / 2d }
            }
        }

        then:
        read == [[0.5, 0.5], [-0.5, 1.5], [2.5, 3.5]]

        when: 'it is just within the disk'
        browser.point(SCENE, [middle, bottom - particle * 4.2])

        then:
        browser.textOf('#readout').startsWith('ring. ')

        where:
        ratio | spacing
        16    | '3.1 µm'
        16384 | '3.1 nm'
    }

    def 'the streamlines of a vortex are circles, and none enters a solid'() {
        when:
        open([:])
        def lines = browser.evaluate('''{
            const places = Array.from({ length: 900 }, (_, k) => [k % 30 * 10 - 145 + 3 * Math.sin(k), Math.floor(k / 30) * 10 - 145 + 3 * Math.cos(3 * k)]);
            const [x, y] = [0, 1].map(axis => places.map(place => place[axis]));
            const isSolid = (left, top) => Math.hypot(left - 150, top - 150) < 40;
            // What is behind the surface turns the other way.
            const heading = places.map(([x, y]) => Math.atan2(x, -y) + (Math.hypot(x, y) < 32 ? Math.PI : 0));
            const frame = { x, y, cell: 0, spacing: x.map(() => 10), speed: places.map(place => Math.hypot(...place)), heading };
            const view = { width: 300, height: 300, scale: 1, left: x => 150 + x, top: y => 150 - y };
            streamlines(view, directionsOf(view, frame, isSolid)).map(line => extent(line.map(({ x, y }) => Math.hypot(x - 150, y - 150))))
        }''')

        then:
        lines.size() >= 5
        lines.every { least, greatest -> least >= 40 && greatest - least < 0.5 }
    }

    def 'a colour bar that leaves values out says so'() {
        when:
        open([:])
        def clipped = [['speed', 'frame'], ['vorticity', 'frame'], ['vorticity', 'whole']].collect { field, scale ->
            browser.choose('field', field)
            browser.choose('range', scale)
            def (left, top) = inScene(2, 0)
            def pointed = browser.evaluate("${SCENE}.getContext('2d').getImageData(${left + 32}, ${top + 3}, 1, 1).data[3]") > 0
            [pointed, !browser.evaluate("byId('clipped').hidden")]
        }

        then:
        clipped == [[false, false], [true, true], [false, false]]
    }

    def 'pointing names a body or a path, and the chosen body stands out everywhere'() {
        given:
        open(disks: 11)
        def paths = PATHS + ".parentElement.querySelector('canvas')"

        when:
        browser.point(SCENE, inScene(1.35, 0.9))

        then:
        browser.textOf('#readout').startsWith('disk-9. Nearest particle')
        pixels(paths, [0xd6117e]).count == 0

        when:
        browser.click(SCENE, inScene(1.35, 0.9))
        def bold = pixels(paths, [0xd6117e])

        then:
        browser.evaluate("[byId('body').value, byId('plotted-body').value]") == ['disk-9', 'disk-9']
        texts('.chosen h3')[0] == 'disk-9: force along x'
        Math.abs(pixels(SCENE, [0xf7b3d7]).x - inScene(1.35, 0.9)[0]) < 3
        bold.count > 30

        when: 'its path is pointed at, with another body chosen'
        browser.choose('plotted-body', 'disk-2')
        def offset = [bold.x - browser.evaluate(PATHS + '.offsetLeft'), bold.y - browser.evaluate(PATHS + '.offsetTop')]
        browser.point(PATHS, offset)

        then:
        browser.textOf('#path-readout') == 'disk-9'
        Math.abs(pixels(SCENE, [0xf7b3d7]).x - inScene(0.3, 0.9)[0]) < 3

        when:
        browser.click(PATHS, offset)

        then:
        browser.evaluate("byId('body').value") == 'disk-9'
    }

    def 'a plot is saved with its labels, and its numbers in SI units'() {
        given:
        open(text: AWKWARD)

        when:
        def svg = DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(browser.save(button(chart(5), 'SVG')).toFile())
        def (labels, paths) = ['text', 'path'].collect { tag -> svg.getElementsByTagName(tag).with { (0..<length).collect { i -> item(i) } } }

        then:
        labels*.textContent.containsAll([AWKWARD + ': force along x', 'time (s)', 'force (nN/m)', AWKWARD, 'total', '0.4'])
        paths.count { it.getAttribute('d').count('L') == 40 } == 3

        when:
        def rows = browser.save(button(chart(5), 'CSV')).readLines('UTF-8')

        then:
        rows[0] == "time (s),pressure (N/m),\"'${AWKWARD.replace('"', '""')} (N/m)\",total (N/m)"
        rows.size() == 42
        rows[21] == '0.5,5e-10,1e-9,1.5e-9'
        browser.save(button(chart(4), 'CSV')).readLines('UTF-8')[1].endsWith(',0,0.0011,0.0005')
    }

    def "the player's view is saved as a picture and as numbers"() {
        given:
        open([:])
        def before = picture()

        when:
        def image = ImageIO.read(browser.save(button("byId('player')", 'PNG')).toFile())
        def (left, top) = inScene(0.1, 0.62)

        then:
        image.getRGB(2 * left as int, 2 * (top + 24) as int) == 0xffb9c0c8 as int
        image.getRGB(1, image.height - 1) == -1
        picture() == before

        when:
        def rows = browser.save(button("byId('player')", 'CSV')).readLines()

        then:
        rows[0] == 'x (m),y (m),speed (m/s),pressure (Pa),vorticity (1/s),spacing (m)'
        rows.size() == 801
        rows.tail()*.split(',').every { Math.abs(it[2].toDouble() - it[1].toDouble()) < 1e-7 }
    }

    def 'on paper the flow keeps its proportions, and no line of the script is cut'() {
        given:
        open(overrides: [script: 'long ' * 100])
        browser.evaluate("addEventListener('beforeprint', () => window.printed = document.querySelectorAll('.printed > svg').length)")

        when:
        def pdf = new String(browser.send('Page.printToPDF').data.decodeBase64(), 'ISO-8859-1')
        def pages = pdf.findAll(/(?s)\d\s*>> stream\n(x.*?)\nendstream/) {
            new String(new InflaterInputStream(new ByteArrayInputStream(it[1].getBytes('ISO-8859-1'))).readAllBytes(), 'ISO-8859-1')
        }.join()
        def stored = pdf.find(/\/Width (\d+)\s+\/Height (\d+)/) { it[1].toDouble() / it[2].toDouble() }.toDouble()
        def placed = pages.find(/([\d.]+) 0 0 -([\d.]+) [\d.]+ [\d.]+ cm\s+[^qQ]*? Do/) { it[1].toDouble() / it[2].toDouble() }.toDouble()

        then:
        Math.abs(placed / stored - 1) < 0.005
        browser.evaluate('printed') == 12

        when:
        browser.send('Emulation.setEmulatedMedia', [media: 'print'])

        then:
        browser.evaluate("document.querySelector('pre').scrollWidth <= document.querySelector('pre').clientWidth")

        cleanup:
        browser.send('Emulation.setEmulatedMedia', [media: ''])
    }

    def 'after Back the controls and the picture are as they were left'() {
        given:
        def page = open(disks: 3)
        [field: 'pressure', body: 'disk-2', frame: 1].each(browser.&choose)
        browser.click("byId('arrows')")
        def before = picture()
        browser.evaluate('window.kept = true')

        when:
        browser.open(Files.writeString(folder.resolve('other.html'), '<p>elsewhere'))
        browser.goBackTo(page)

        then: 'the page was loaded anew'
        !browser.evaluate('window.kept')
        browser.evaluate("['field', 'body', 'plotted-body', 'frame'].map(id => byId(id).value)") == ['pressure', 'disk-2', 'disk-2', '1']
        browser.evaluate("byId('arrows').checked")
        texts('.chosen h3')[0] == 'disk-2: force along x'
        picture() == before
    }

    def 'a steady solve has tables in place of plots over time, and nothing to play'() {
        when:
        open(frames: 1, rows: 1, overrides: [status: 'steady', time: 0])

        then:
        browser.textOf('#clock') == 'steady state'
        pixels(SCENE, [0xb9c0c8]).count > 0
        browser.evaluate("byId('play').offsetWidth + byId('frame').offsetWidth") == 0
        texts('#plots h3') == ['cut: velocity', 'cut: pressure', 'ring: loads', 'ring: motion', 'At each probe']
        browser.save(button("document.querySelectorAll('.values')[2]", 'CSV')).text == 'probe,u (m/s),v (m/s),p (Pa)\ntip,0,2,3\n'
    }
}
