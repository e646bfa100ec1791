package plankton.engine.internal.solver

import static plankton.engine.geometry.Shape.circle
import static plankton.engine.geometry.Shape.ellipse
import static plankton.engine.geometry.Shape.rectangle

import plankton.engine.geometry.Shape
import plankton.engine.geometry.Vec
import plankton.engine.internal.Cases
import plankton.engine.laws.Forces
import plankton.engine.model.Body
import plankton.engine.model.Case
import plankton.engine.model.Domain
import plankton.engine.model.Fluid
import plankton.engine.model.PairForce
import plankton.engine.model.Resolution
import plankton.engine.model.Time
import spock.lang.Specification

/** In a unit box, periodic in x, with a spacing of 0.01. */
class NarrowPlacesSpec extends Specification {
    static final Shape DISC = circle(0.1)

    static caseOf(List<Body> bodies) {
        def builder = Case.builder('preview').domain(Domain.of(1, 1).withPeriodicX()).resolution(Resolution.of(0.01))
                .fluid(Fluid.ofDensity(1).withKinematicViscosity(1)).time(Time.until(1))
        bodies.inject(builder) { built, body -> built.body(body) }
    }

    static Body body(String name, Shape shape, double x = 0.5, double y = 0.5) {
        Body.of(name, shape).withPosition(Vec.of(x, y))
    }

    def 'it warns: #warning'() {
        when:
        def warnings = NarrowPlaces.warnings(caseOf(bodies).build())

        then:
        warnings.size() == 1
        warnings[0].startsWith(warning)

        where:
        bodies                                                                 | warning
        [body('a', DISC, 0.3, 0.3), body('b', DISC, 0.432, 0.476)]             | "The gap between 'a' and 'b' is 0.02 m wide near (0.366, 0.388): 2 of"
        [body('a', DISC, 0.11), body('b', DISC, 0.88)]                         | "The gap between 'a' and 'b' is 0.03 m wide"
        [body('a', ellipse(0.495, 0.1))]                                       | "The gap between 'a' and its periodic image is 0.01 m wide"
        [body('a', ellipse(0.2, 0.1), 0.5, 0.785).withAngle(Math.PI / 2)]      | "The gap between 'a' and the top wall is 0.015 m wide near (0.5, 0.99"
        [body('a', DISC + rectangle(0.3, 0.012).moved(0.2, 0))]                | "A thin part of 'a' is 0.012 m wide"
        [body('a', circle(0.008))]                                             | "A thin part of 'a' is 0.016 m wide near (0.5, 0.5)"
        [body('a', rectangle(0.4, 0.4) - rectangle(0.4, 0.025).moved(0.2, 0))] | "A gap within 'a' is 0.025 m wide"
        [body('a', DISC - circle(0.01))]                                       | "A gap within 'a' is 0.02 m wide near (0.5, 0.5)"
    }

    def 'it does not warn about #what'() {
        expect:
        NarrowPlaces.warnings(caseOf(bodies).build()) == []

        where:
        what                     | bodies
        'a resolved gap'         | [body('a', DISC, 0.3), body('b', DISC, 0.54)]
        'corners'                | [body('a', Shape.polygon([[0, 0], [3, 0], [1, 1], [0, 3]].collect { Vec.of(*it) }).scaled(0.1))]
        'the tips of an ellipse' | [body('a', ellipse(0.3, 0.03))]
        'fixed overlaps'         | [body('a', DISC, 0.4, 0.05).fixed(), body('b', DISC, 0.5, 0.05).fixed()]
    }

    def 'lubrication stands in for the particles between bodies that move'() {
        given:
        def pair = [body('a', DISC, 0.3), body('b', DISC, 0.51)]
        def lubrication = PairForce.of('lubrication', Forces.lubrication())

        expect:
        NarrowPlaces.warnings(caseOf(pair).pairForce(lubrication).build()).size() == 0
        NarrowPlaces.warnings(caseOf(pair*.fixed()).pairForce(lubrication).build()).size() == 1
        NarrowPlaces.warnings(caseOf(pair).pairForce(lubrication.withBetween('a', 'top')).build()).size() == 1
    }

    def 'many findings are cut to the worst five'() {
        when:
        def warnings = NarrowPlaces.warnings(caseOf((1..8).collect { body("b$it", circle(0.02), 0.1 * it, 0.06 - 0.004 * it) }).build())

        then:
        warnings.size() == 6
        warnings.first().contains("'b8'")
        warnings.last().endsWith('not listed: 3.')
    }

    def 'an accuracy needs no such warning'() {
        expect:
        NarrowPlaces.warnings(caseOf([body('a', DISC, 0.5, 0.101)]).resolution(Resolution.automatic()).build()) == []
    }

    def 'a run has the warning too'() {
        given:
        def c = caseOf([body('a', DISC, 0.5, 0.2).fixed()]).resolution(Resolution.of(0.05))

        expect:
        Cases.finish(c).warnings().any { it.startsWith("The gap between 'a' and the bottom wall is 0.1 m wide") }
    }
}
