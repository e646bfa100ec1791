package plankton.engine

import groovy.transform.CompileStatic
import java.nio.file.Path
import plankton.engine.geometry.Vec
import plankton.engine.internal.io.ResultFolder
import plankton.engine.model.Boundary
import plankton.engine.model.Case
import plankton.engine.model.Side
import spock.lang.Specification
import spock.lang.TempDir

/** {@code -Dplankton.seeds=1-200} runs them all, and {@code -Dplankton.seeds=17,40} some. */
class RandomCasesSpec extends Specification {
    @TempDir
    Path folder

    def 'it finishes with its mass kept and no fluid inside a solid: #drawn'() {
        given:
        def c = drawn.toCase()
        def start = [:]

        when:
        def result = Runs.atStep(Simulation.of(c).writeTo(folder).threads(1), 1) { start = Runs.summary(folder).numerics }.run()
        def end = Runs.summary(folder).numerics
        def files = ResultFolder.open(folder)
        def open = c.domain().boundary(Side.LEFT) instanceof Boundary.Inflow

        then:
        result.failure().map { it.message() }.orElse('') == ''
        result.time() == c.time().end()
        Math.abs(end.totalMass / start.totalMass - 1) < (open ? 0.02 : 1e-9)
        Math.abs(end.meanDensity / c.fluid().density() - 1) < (open ? 0.02 : 1e-3)
        (0..<files.frameTimes().length).every { particlesInsideSolids(c, files, it) == 0 }
        files.particles(files.frameTimes().length - 1).with { [u(), v()].flatten() }.every { Math.abs(it) < 10 * drawn.speed() }

        where:
        drawn << seeds().collect { new RandomCase(it) }
    }

    static List<Integer> seeds() {
        System.getProperty('plankton.seeds', '6,16,17,20,115').split(',').collectMany { part ->
            part.split('-')*.toInteger().with { it.first()..it.last() }
        }
    }

    @CompileStatic
    static int particlesInsideSolids(Case c, ResultFolder files, int index) {
        def frame = files.particles(index)
        def box = c.domain()
        int inside = 0
        files.outlines(index).eachWithIndex { pose, int b ->
            for (int i = 0; i < frame.x().length; i++) {
                double dx = frame.x()[i] - pose.x()
                double dy = frame.y()[i] - pose.y()
                def offset = Vec.of(box.periodicX() ? Math.IEEEremainder(dx, box.size().x()) : dx,
                    box.periodicY() ? Math.IEEEremainder(dy, box.size().y()) : dy)
                def local = offset.rotated(-pose.angle())
                def fromCorner = Vec.of(frame.x()[i], frame.y()[i]) - box.origin()
                boolean inBox = fromCorner.x() >= 0 && fromCorner.x() <= box.size().x() && fromCorner.y() >= 0 && fromCorner.y() <= box.size().y()
                inside += inBox && c.bodies()[b].shape().distance(local.x(), local.y()) >= 0 ? 0 : 1
            }
        }
        inside
    }
}
