package plankton.engine.internal.operators

import static plankton.engine.internal.operators.RowBlock.DX
import static plankton.engine.internal.operators.RowBlock.DY
import static plankton.engine.internal.operators.RowBlock.LAPLACIAN
import static plankton.engine.internal.operators.RowBlock.ROUGHNESS
import static plankton.engine.internal.particles.Particles.BLOCK
import static plankton.engine.internal.particles.Particles.LANES
import static plankton.engine.internal.particles.Particles.P
import static plankton.engine.internal.particles.Particles.U
import static plankton.engine.internal.particles.Particles.V

import plankton.engine.geometry.Shape
import plankton.engine.geometry.Vec
import plankton.engine.internal.Cases
import plankton.engine.model.Body
import spock.lang.Shared
import spock.lang.Specification

class OperatorsSpec extends Specification {
    /** A float's rounding, 6e-8, times the sums of the weights that a fit allows at the finest h: 16 / h and 80 / h². */
    static final double GRADIENT_ROUNDING = 1e-4
    static final double LAPLACIAN_ROUNDING = 2e-2

    @Shared
    Map<String, Cloud> clouds = [
        disk: Shape.circle(0.2),
        star: Cases.star(5, 0.13, 0.3),
        plate: Shape.rectangle(0.6, 0.016),
        frame: Shape.rectangle(0.5, 0.5) - Shape.rectangle(0.3, 0.3),
    ].collectEntries { name, shape -> [name, new Cloud(Cases.CLOSED, Body.of(name, shape).withPosition(Vec.of(0.48, 0.53)).withAngle(0.3))] }

    def 'all derivatives of a quadratic velocity are exact, in a closed box with a #name'() {
        given:
        def cloud = clouds[name]
        def state = cloud.state { [it.x * it.x + it.x * it.y - it.y, 2 * it.y * it.y + it.x, 0] }

        expect:
        error(cloud, state, DX, U) { 2 * it.x + it.y } < GRADIENT_ROUNDING
        error(cloud, state, DY, U) { it.x - 1 } < GRADIENT_ROUNDING
        error(cloud, state, DX, V) { 1 } < GRADIENT_ROUNDING
        error(cloud, state, DY, V) { it.y * 4 } < GRADIENT_ROUNDING
        error(cloud, state, LAPLACIAN, U) { 2 } < LAPLACIAN_ROUNDING
        error(cloud, state, LAPLACIAN, V) { 4 } < LAPLACIAN_ROUNDING
        error(cloud, state, ROUGHNESS, U) { 0 } < 1e-6

        where:
        name << clouds.keySet()
    }

    def 'the gradient of a harmonic pressure is exact, in a closed box with a #name'() {
        given:
        def cloud = clouds[name]
        def state = cloud.state { [0, 0, it.x - 2 * it.y + it.x * it.y] }

        expect:
        error(cloud, state, DX, P) { 1 + it.y } < GRADIENT_ROUNDING
        error(cloud, state, DY, P) { it.x - 2 } < GRADIENT_ROUNDING
        error(cloud, state, ROUGHNESS, P) { 0 } < 1e-6

        where:
        name << clouds.keySet()
    }

    def 'no stencil reaches through a #name'() {
        given:
        def cloud = clouds[name]

        expect: 'a line of sight may graze a surface, by a tenth of a spacing'
        pairsNearBody(cloud).every { Vec from, Vec to ->
            (1..7).every {
                Vec between = from + (to - from) * (it / 8d)
                cloud.body.distance(between.x, between.y) > -0.1 * cloud.particles.finest()
            }
        }

        where:
        name << ['plate', 'star']
    }

    def 'scalar and vector products agree to the rounding of their sums'() {
        given:
        def cloud = clouds.star
        def random = new Random(3)
        def state = cloud.state { (1..LANES).collect { random.nextGaussian() } }

        when:
        def scalar = cloud.derivative(state, result, lane)
        def vector = cloud.derivative(state, result, lane, new VectorProducts())

        then: 'a row has some 30 terms, each rounded to 6e-8'
        [scalar, vector].transpose().collect { a, b -> Math.abs(a - b) }.max() < 2e-6 * scalar*.abs().max()

        where:
        [result, lane] << [[DX, DY, LAPLACIAN, ROUGHNESS], [U, V, P]].combinations() - [[LAPLACIAN, P]]
    }

    def 'scalar and vector assembly give the same bits, round a #name'() {
        given:
        def operators = clouds[name].space.operators()

        expect:
        weights(operators, new VectorPointLoops()) == weights(operators, PointLoops.scalar())

        where:
        name << clouds.keySet()
    }

    def 'the quadrature gives the area and the polar moment of the fluid round a #name'() {
        given:
        def cloud = clouds[name]
        def state = cloud.state { [1, it.dot(it), 0] }
        def offCentre = cloud.body.position() - Vec.of(0.5, 0.5)

        expect: 'the errors are of the order of the slivers along the surface, the finest spacing squared'
        Math.abs(cloud.space.quadrature().integrate(state, U) - (1 - cloud.body.area())) < cloud.particles.finest()**2
        Cases.near(cloud.space.quadrature().integrate(state, V), 1d / 6 + offCentre.dot(offCentre) - cloud.body.shape.polarMoment(), 1e-3)

        where:
        name << clouds.keySet()
    }

    def 'the sampler is exact for a quadratic velocity, also on the surface of a #name'() {
        given:
        def cloud = clouds[name]
        def state = cloud.state { [it.x * it.y + it.x, 0, 0] }
        def sampler = new Sampler(cloud.space.layout)
        double[] lanes = new double[LANES]

        expect:
        (0..<cloud.space.layout.slots()).step(3).collect { slot ->
            sampler.sample(cloud.place(slot).x, cloud.place(slot).y, state, lanes, 0)
            Math.abs(lanes[U] - state[LANES * slot + U])
        }.max() < 1e-6

        where:
        name << clouds.keySet()
    }

    private static double error(Cloud cloud, float[] state, int result, int lane, Closure exact) {
        cloud.derivative(state, result, lane).withIndex().collect { value, i -> Math.abs(value - exact(cloud.offset(i))) }.max()
    }

    private static int[] weights(Operators operators, PointLoops loops) {
        operators.blocks.each { Arrays.fill(it.weights, Float.NaN) }
        operators.assemble(loops)
        operators.blocks.collectMany { rows -> (0..<4 * rows.start[rows.rows]).collect { Float.floatToRawIntBits(rows.weights[it]) } }
    }

    /** The two ends of each entry of the rows near the body. */
    private static List<List<Vec>> pairsNearBody(Cloud cloud) {
        def blocks = cloud.space.operators().blocks
        (0..<cloud.particles.count).findAll { cloud.body.distance(cloud.offset(it).x, cloud.offset(it).y) < 2 * cloud.particles.size[it] }.collectMany { i ->
            RowBlock rows = blocks[i.intdiv(BLOCK)]
            int row = rows.velocityResult[i % BLOCK].intdiv(RowBlock.RESULTS)
            (rows.start[row]..<rows.start[row + 1]).collect { [cloud.offset(i), cloud.offset(rows.neighbour[it].intdiv(LANES))] }
        }
    }
}
