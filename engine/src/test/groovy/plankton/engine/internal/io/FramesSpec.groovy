package plankton.engine.internal.io

import groovy.json.JsonOutput
import groovy.json.JsonSlurper
import java.nio.file.Files
import java.nio.file.Path
import plankton.engine.geometry.Shape
import plankton.engine.geometry.Vec
import plankton.engine.internal.results.Frame
import spock.lang.Requires
import spock.lang.Specification
import spock.lang.TempDir

class FramesSpec extends Specification {
    static final String PYTHON = '/usr/bin/python3'
    static final BodyOutline WASHER = BodyOutline.of(Shape.rectangle(2, 1) - Shape.circle(0.25)).placed('washer', Vec.of(5, 6), Math.PI / 2)
    static final BodyOutline DISK = BodyOutline.of(Shape.circle(1)).placed('disk', Vec.of(-1, 0), 0)
    static final String SUMMARY = JsonOutput.toJson(
            ['parameters', 'spacing', 'walls', 'metrics', 'seconds', 'numerics', 'domain', 'fluid', 'lines'].collectEntries { [it, [:]] } +
            [format: 1, version: '1.0.0', case: 'two', status: 'finished', bodies: [washer: [:], disk: [:]],
             superficialVelocity: [0, 0], expectations: [], warnings: []])

    @TempDir
    Path folder

    @Requires({ System.getenv('CI') || FramesSpec.hasVtk() })
    def "VTK's own reader finds what was written"() {
        given:
        def series = new FrameSeries(folder, new double[0])
        series.add(frame(0), [])
        series.add(frame(1.5e-7), [WASHER, DISK])
        series.list()

        when:
        def (output, complaints) = [new StringBuilder(), new StringBuilder()]
        [PYTHON, Path.of(getClass().getResource('read_series.py').toURI()), folder]*.toString().execute().waitForProcessOutput(output, complaints)
        def read = new JsonSlurper().parseText(output.toString() ?: '{}')

        then:
        complaints.toString() == ''
        read.particles*.listedTime == [0, 1.5e-7]
        with(read.particles[1]) {
            fields.TimeValue == [[1.5e-7]]
            points == [[0.1, 0.3, 0], [0.2, 0.4, 0]]
            cells == [[0], [1]]
            pointData == [velocity: [[1, 3, 0], [2, 4, 0]], pressure: [[5], [6]], vorticity: [[7], [8]], spacing: [[9], [10]], error: [[11], [12]]]
        }
        read.bodies[0].points == []
        with(read.bodies[1]) {
            cellData.body == [[0], [0], [1]]
            cells.every { it.first() == it.last() }
            cells[2].every { Math.abs(Math.hypot(points[it][0] + 1, points[it][1]) - 1) < 1e-12 }
            fields.pose[1] == [-1, 0, 0]
        }
    }

    def 'our own reader finds it too'() {
        given:
        new FrameSeries(folder, new double[0]).add(frame(2), [WASHER, DISK])
        AtomicFile.write(folder.resolve(Layout.SUMMARY), SUMMARY)

        when:
        def results = ResultFolder.open(folder)

        then:
        results.frameTimes() == [2] as double[]
        ['time', 'x', 'y', 'u', 'v', 'pressure', 'vorticity', 'spacing', 'error'].every { results.particles(0)."$it"() == frame(2)."$it"() }
        results.outlines(0).collect { [it.name(), it.x(), it.angle(), it.rings()*.toList()] } ==
                [WASHER, DISK].collect { [it.name(), it.x(), it.angle(), it.rings()*.toList()] }
    }

    def 'an outline keeps the corners, the holes and the area of its shape'() {
        expect:
        Math.abs(signedArea(WASHER.rings()[0]) - 2) < 1e-12
        Math.abs(signedArea(WASHER.rings()[1]) / (-Math.PI / 16) - 1) < 0.002
        Math.abs(signedArea(DISK.rings()[0]) / Math.PI - 1) < 0.002
    }

    def 'carrying on drops the later frames from the disk and from the collections'() {
        given:
        def series = new FrameSeries(folder, new double[0])
        (0..2).each { series.add(frame(it), []) }

        when:
        new FrameSeries(folder, [0] as double[])

        then:
        folder.resolve('frames').toFile().list().sort() == ['bodies-000000.vtp', 'particles-000000.vtp']
        ['particles.pvd', 'bodies.pvd'].every { folder.resolve(it).toFile().text.count('<DataSet') == 1 }
    }

    def 'a folder that cannot be read is refused in words: #words'() {
        given:
        new FrameSeries(folder, new double[0]).add(frame(0), [])
        def file = folder.resolve('frames/particles-000000.vtp')
        Files.write(file, Arrays.copyOf(Files.readAllBytes(file), Files.size(file) - 80 as int))
        if (summary) {
            AtomicFile.write(folder.resolve(Layout.SUMMARY), summary)
        }

        when:
        ResultFolder.open(folder).particles(0)

        then:
        def e = thrown(IllegalArgumentException)
        e.message.contains(words)

        where:
        summary                               | words
        null                                  | 'holds no results'
        '{"format": 1, "sta'                  | 'summary.json: it is damaged'
        '[1, 2]'                              | 'not the summary of a run'
        '{"format": 2, "status": "finished"}' | 'needs a later release'
        '{"format": 1, "status": "finished"}' | 'its parameters is missing'
        SUMMARY                               | 'particles-000000.vtp: it is cut short'
    }

    static Frame frame(double time) {
        double[][] a = [[0.1, 0.2], [0.3, 0.4]] + (1..12).collate(2)
        new Frame(time, a[0], a[1], a[2], a[3], a[4], a[5], a[6], a[7], Frame.Surfaces.UNKNOWN)
    }

    static double signedArea(double[] ring) {
        (0..<ring.length).step(2).sum { k -> ring[k] * ring[(k + 3) % ring.length] - ring[k + 1] * ring[(k + 2) % ring.length] } / 2
    }

    static boolean hasVtk() {
        Files.isExecutable(Path.of(PYTHON)) && [PYTHON, '-c', 'import vtkmodules.vtkIOXML'].execute().waitFor() == 0
    }
}
