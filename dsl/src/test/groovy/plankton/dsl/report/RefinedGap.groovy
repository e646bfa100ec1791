package plankton.dsl.report

import groovy.transform.CompileStatic
import java.nio.file.Path
import plankton.engine.geometry.Shape
import plankton.engine.geometry.Vec
import plankton.engine.internal.io.BodyOutline
import plankton.engine.internal.io.FrameSeries
import plankton.engine.internal.results.Frame

/**
 * The box of a {@link MadeUpRun}, with a disk that all but touches the middle of the bottom wall. The first frame has
 * particles of one size. In the second they halve towards the gap, which is four of the finest across. The speed is
 * y / 1 s, and the pressure x - 1 mm.
 */
@CompileStatic
class RefinedGap {
    static final double COARSEST = 5e-5
    static final double RADIUS = 2e-4

    final double finest

    RefinedGap(int ratio) {
        finest = COARSEST / ratio
    }

    Path writeTo(Path folder) {
        new MadeUpRun(frames: 0, rows: 2).writeTo(folder)
        def series = new FrameSeries(folder, new double[0])
        def disk = BodyOutline.of(Shape.circle(RADIUS)).placed('ring', Vec.of(1e-3d, RADIUS + 4 * finest), 0.01d)
        series.add(frame(0, COARSEST), [disk])
        series.add(frame(1, finest), [disk])
        series.list()
        folder
    }

    boolean isFluid(double x, double y) {
        Math.hypot(x - 1e-3d, y - RADIUS - 4 * finest) > RADIUS
    }

    private Frame frame(double time, double least) {
        List<double[]> cells = []
        for (int i = 0; i < 800; i++) {
            split((Math.floorDiv(i, 20) + 0.5d) * COARSEST, (i % 20 + 0.5d) * COARSEST, COARSEST, least, cells)
        }
        double[][] columns = new double[5][cells.size()]
        for (int i = 0; i < cells.size(); i++) {
            for (int k = 0; k < 4; k++) {
                columns[k][i] = cells[i][k]
            }
        }
        new Frame(time, columns[0], columns[1], columns[1], columns[4], columns[3], columns[4], columns[2], columns[4], Frame.Surfaces.UNKNOWN)
    }

    /** A cell is split while it is larger than a quarter of the gap beside it. */
    private void split(double x, double y, double size, double least, List<double[]> cells) {
        double clearance = Math.hypot(x - 1e-3d, y - RADIUS - 4 * finest) - RADIUS
        if (size > 1.5d * least && clearance > -size && Math.abs(clearance) + y < 3 * size + Math.min(size, 4 * finest)) {
            for (int k = 0; k < 4; k++) {
                split(x + (k % 2 - 0.5d) * size / 2, y + (Math.floorDiv(k, 2) - 0.5d) * size / 2, size / 2, least, cells)
            }
        } else if (clearance > 0) {
            cells.add([x, y, size, x - 1e-3d] as double[])
        }
    }
}
