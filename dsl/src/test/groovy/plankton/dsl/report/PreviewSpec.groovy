package plankton.dsl.report

import static plankton.engine.geometry.Shape.circle

import java.nio.file.Path
import javax.imageio.ImageIO
import plankton.engine.geometry.Shape
import plankton.engine.geometry.Vec
import plankton.engine.model.Body
import plankton.engine.model.Case
import plankton.engine.model.Domain
import plankton.engine.model.Fluid
import plankton.engine.model.Resolution
import plankton.engine.model.Time
import spock.lang.Specification
import spock.lang.TempDir

/** In a unit box, periodic in x, with a spacing of 0.01. */
class PreviewSpec extends Specification {
    static final Shape DISC = circle(0.1)

    @TempDir
    Path folder

    static caseOf(List<Body> bodies) {
        def builder = Case.builder('preview').domain(Domain.of(1, 1).withPeriodicX()).resolution(Resolution.of(0.01))
                .fluid(Fluid.ofDensity(1).withKinematicViscosity(1)).time(Time.until(1))
        bodies.inject(builder) { built, body -> built.body(body) }
    }

    static Body body(String name, Shape shape, double x = 0.5, double y = 0.5) {
        Body.of(name, shape).withPosition(Vec.of(x, y))
    }

    def 'the picture shows bodies and particles where they start'() {
        given:
        def png = folder.resolve('preview.png')

        when:
        Picture.ofSetUp(caseOf([body('水', DISC, 0.25, 0.75)]).build(), [0.5, 0.75] as double[], [0.25, 0.25] as double[], [0.02, 0.04] as double[], png)
        def image = ImageIO.read(png.toFile())
        def colourAt = { x, y -> image.getRGB(72 + (int) (640 * x), 68 + (int) (640 * (1 - y))) & 0xffffff }

        then:
        [colourAt(0.25, 0.8), colourAt(0.25, 0.25), colourAt(0.5, 0.25), colourAt(0.75, 0.25)] == [0xb9c0c8, 0xffffff, 0x440154, 0xfde725]
    }
}
