package plankton.dsl.report

import groovy.json.JsonOutput
import groovy.transform.CompileStatic
import java.nio.file.Files
import java.nio.file.Path
import plankton.engine.geometry.Shape
import plankton.engine.geometry.Vec
import plankton.engine.internal.io.BodyOutline
import plankton.engine.internal.io.Csv
import plankton.engine.internal.io.FrameSeries
import plankton.engine.internal.results.Frame

/**
 * A result folder whose every value is known. In a box of 2 by 1 mm, periodic in x, the speed is t y / 1 s^2 and the
 * pressure x - 1 mm. The vorticity is -t / 1 s^2, and four times that in one corner.
 * A ring of radius 0.2 mm crosses the periodic side, and ends at (0.1, 0.5) mm.
 */
class MadeUpRun {
    String text = 'ring'
    int across = 20
    int frames = 5
    int rows = 41

    /** Small disks along the top, named disk-1 and so on. Each rises by 0.1 mm from (0.15 k, 0.8) mm. */
    int disks = 0

    Map overrides = [:]

    Path writeTo(Path folder) {
        Files.createDirectories(folder.resolve('lines'))
        def times = (0..<rows).collect { it / Math.max(1d, rows - 1d) }
        def shape = BodyOutline.of(Shape.circle(2e-4) - Shape.circle(5e-5))
        def disk = BodyOutline.of(Shape.circle(4e-5))
        def series = new FrameSeries(folder, new double[0])
        frames.times { i ->
            double t = frames == 1 ? times.last() : i / (frames - 1d)
            series.add(frame(t, across), [shape.placed(text, Vec.of(place(t) % 2e-3d, 5e-4), t)] +
                    (1..<disks + 1).collect { disk.placed("disk-$it", Vec.of(1.5e-4 * it, 8e-4 + 1e-4 * t), 0) })
        }
        series.list()
        def loads = ['', 'pressure.', "${text}."].collectMany { ["${it}fx", "${it}fy", "${it}torque"]*.toString() }
        table(folder, 'series.csv', ['time', text, 'tiny'], times.collect { Csv.row(it, 2 * it, 1e-21 * it * it) })
        table(folder, 'bodies.csv', ['time', 'body', 'x', 'y', 'angle', 'u', 'v', 'spin'] + loads, times.collect {
            Csv.row(it, text, [place(it), 5e-4, it, 1e-3, 0, 1, 3e-9 * it, 0, 0, 1e-9 * it, 0, 0, 2e-9 * it, 0, 0] as double[]) +
                    (1..<disks + 1).collect { k -> Csv.row(it, "disk-$k", [1.5e-4 * k, 8e-4 + 1e-4 * it, *[0] * 13] as double[]) }.join()
        })
        table(folder, 'probes.csv', ['time', 'probe', 'x', 'y', 'u', 'v', 'p'], times.collect { Csv.row(it, 'tip', [0, 0, it, 2, 3] as double[]) })
        table(folder, 'lines/cut.csv', ['x', 'y', 'u', 'v', 'p'], (0..10).collect {
            Csv.row([1e-4, it * 1e-4, it * 1e-4, 0, it in 3..7 ? Double.NaN : -9e-4] as double[])
        })
        Files.writeString(folder.resolve('summary.json'), JsonOutput.toJson(summary() + overrides))
        folder
    }

    private Map summary() {
        [format: 1, version: '9.8.7', 'case': text, status: 'finished', time: 1, steps: 40, particles: 2 * across**2,
         parameters: [(text): text, gap: 0.25], walls: [:], metrics: [(text): 2, tiny: 1e-21],
         bodies: [text, *(1..<disks + 1).collect { "disk-$it" }].collectEntries { [it.toString(), [:]] },
         expectations: [[name: text, reference: 2.5, tolerance: 0.025, value: 2, met: false]], warnings: [text],
         domain: [origin: [0, 0], size: [2e-3, 1e-3], sides: [left: 'periodic', right: 'periodic', top: 'wall', bottom: 'wall']],
         spacing: [min: 1e-3 / across, max: 1e-3 / across], superficialVelocity: [5e-4, 0], seconds: [setup: 1, solve: 2],
         numerics: [scheme: 'long-step', noSlip: 'surface-fit', reynolds: 1, step: 0.025, stepLimit: 'error', solves: 41, iterations: 300],
         fluid: [density: 1000, kinematicViscosity: 1e-6],
         lines: [cut: 'lines/cut.csv'], script: "// $text".toString()]
    }

    private static double place(double t) {
        1.1e-3 + 1e-3 * t
    }

    private static void table(Path folder, String name, List<String> header, List<String> lines) {
        Files.writeString(folder.resolve(name), Csv.header(header) + lines.join())
    }

    @CompileStatic
    private static Frame frame(double t, int across) {
        double[][] columns = new double[8][2 * across * across]
        double spacing = 1e-3d / across
        for (int i = 0; i < 2 * across * across; i++) {
            columns[0][i] = (Math.floorDiv(i, across) + 0.5d) * spacing
            columns[1][i] = (i % across + 0.5d) * spacing
            columns[2][i] = t * columns[1][i]
            columns[4][i] = columns[0][i] - 1e-3d
            columns[5][i] = i == 0 ? -4 * t : -t
            columns[6][i] = spacing
        }
        new Frame(t, columns[0], columns[1], columns[2], columns[3], columns[4], columns[5], columns[6], columns[7], Frame.Surfaces.UNKNOWN)
    }
}
