package plankton.engine

import static plankton.engine.Runs.outcome
import static plankton.engine.Runs.simulation
import static plankton.engine.internal.Cases.CHANNEL
import static plankton.engine.internal.Cases.CLOSED
import static plankton.engine.internal.Cases.advance
import static plankton.engine.internal.Cases.disk
import static plankton.engine.internal.Cases.finish
import static plankton.engine.internal.Cases.fluid
import static plankton.engine.internal.Cases.near
import static plankton.engine.internal.Cases.solve
import static plankton.engine.internal.Cases.start

import java.nio.file.Path
import plankton.engine.geometry.Shape
import plankton.engine.geometry.Vec
import plankton.engine.internal.run.Preview
import plankton.engine.laws.Criteria
import plankton.engine.model.Body
import plankton.engine.model.Boundary
import plankton.engine.model.Case
import plankton.engine.model.Domain
import plankton.engine.model.InvalidCaseException
import plankton.engine.model.Metric
import plankton.engine.model.Profile
import plankton.engine.model.Resolution
import plankton.engine.model.Side
import plankton.engine.model.Signal
import plankton.engine.model.Time
import spock.lang.Specification
import spock.lang.TempDir

class AccuracySpec extends Specification {
    @TempDir
    Path folder

    /** A disk of radius 0.2 is pushed at the wall of a round cell of radius 0.4. */
    static Case.Builder squeeze(double gap, Resolution resolution, double speed = 1) {
        Case.builder('squeeze').domain(CLOSED).fluid(fluid(1).withCreeping(true)).resolution(resolution).time(Time.steady())
                .body(Body.of('cell', Shape.rectangle(1.1, 1.1).minus(Shape.circle(0.4))).withPosition(Vec.of(0.5, 0.5)).fixed())
                .body(disk(0.2, 0.5, 0.3 + gap).withPrescribedVelocity(Signal.constant(Vec.of(0, -speed))).withPrescribedSpin(Signal.constant(0d)))
                .metric(Metric.of('drag') { it.body('disk').fluidForce.y / speed })
                .metric(Metric.of('side') { it.body('disk').fluidForce.x / speed })
    }

    static double drag(double gap) {
        double ratio = (0.2 - (0.2 - gap)**2) / 0.16
        double xi = Math.log(ratio + Math.sqrt(ratio**2 - 1))
        4 * Math.PI / (xi - Math.tanh(xi))
    }

    def 'a steady run meets #accuracy at a gap of #gap, within its bar, and a metric that is zero does not hold it up'() {
        when:
        def result = finish(squeeze(gap, Resolution.ofAccuracy(accuracy)))

        then:
        Math.abs(result.metrics().drag - drag(gap)) < result.errors().drag
        result.errors().drag < accuracy * result.metrics().drag
        Math.abs(result.metrics().side) < 2 * result.errors().side
        result.particles() < 12_000
        result.warnings() == []

        where:
        gap   | accuracy
        0.1   | 0.001
        0.002 | 0.01
    }

    def 'the drag of a tilted square converges'() {
        given:
        def flow = Profile.parabolic(1)
        def channel = Domain.of(6, 2).withBoundary(Side.LEFT, new Boundary.Inflow(flow)).withBoundary(Side.RIGHT, new Boundary.Outflow(flow))
        def square = Body.of('square', Shape.rectangle(Math.sqrt(0.5), Math.sqrt(0.5))).withPosition(Vec.of(3, 1.1)).withAngle(Math.PI / 6)

        when:
        def result = finish(Case.builder('square').domain(channel).fluid(fluid(1).withCreeping(true)).time(Time.steady()).body(square.fixed())
                .resolution(Resolution.ofAccuracy(0.002)).metric(Metric.of('drag') { it.body('square').fluidForce.x }))

        then: 'the value is that of scripts/peers/freefem_polygon.edp'
        Math.abs(result.metrics().drag - 84.513) < result.errors().drag
        result.errors().drag < 0.002 * 84.513
    }

    def 'a limit that binds is kept, and the warning says what was reached: #advice'() {
        when:
        def result = simulation(squeeze(0.02, limited.withAccuracy(1e-3)), folder).run()

        then:
        result.particles() <= most
        Runs.summary(folder).spacing.min > least
        result.warnings().any { it.startsWith('The accuracy of 0.1% was not reached') && it.contains("from body '") && it.contains(advice) }
        Math.abs(result.metrics().drag - drag(0.02)) < result.errors().drag

        where:
        limited                                    | most | least  | advice
        Resolution.automatic().withBudget(1500)    | 1500 | 0      | 'the budget is 1500'
        Resolution.automatic().withFinest(0.005)   | 1e5  | 0.0045 | 'as small as finest allows'
    }

    def 'a drag that the particles cannot resolve at all is not taken for zero'() {
        expect:
        finish(squeeze(0.02, Resolution.automatic().withBudget(150))).warnings().any { it.contains('was not reached') }

        and: 'a gap that they cannot enter stops the run'
        Simulation.of(squeeze(0.002, Resolution.automatic().withBudget(150)).build()).run().failure().get().message().contains('Raise its budget')
    }

    def 'coarsest and a criterion make the particles smaller than the accuracy would'() {
        given:
        def spacings = { Resolution resolution ->
            Preview.of(squeeze(0.1, resolution).time(Time.until(0.01)).build(), 1).plan()
        }

        expect:
        spacings(Resolution.automatic()).coarsestSpacing() > 0.025
        spacings(Resolution.automatic()).finestSpacing() > 0.01
        spacings(Resolution.automatic().withCoarsest(0.02)).coarsestSpacing() < 0.022
        spacings(Resolution.automatic().withCriterion(Criteria.gaps(20))).finestSpacing() < 0.006
    }

    def 'particles are added as a gap closes, and the load follows the exact one with no spike: #kind'() {
        given:
        def counts = []
        def errors = []
        def builder = squeeze(0.1, Resolution.automatic(), 1e-4).fluid(medium).time(Time.until(950))

        when:
        def solver = start(builder)
        advance(solver, 950) { flow ->
            def body = flow.body('disk')
            counts << solver.particles()
            errors << (flow.time() < 1 ? 0 : Math.abs(body.fluidForce.y / 1e-4 / drag(body.position.y - 0.3) - 1))
        }

        then:
        counts.last() > 2 * counts.first()
        counts.toSet().size() > 3
        errors.max() < 0.01

        where:
        kind           | medium
        'creeping'     | fluid(1).withCreeping(true)
        'with inertia' | fluid(1)
    }

    def 'a free ellipse turns as Jeffery says'() {
        given:
        def shear = Domain.of(100, 100).withPeriodicX()
                .withBoundary(Side.TOP, new Boundary.Wall(Signal.constant(Vec.of(50, 0))))
                .withBoundary(Side.BOTTOM, new Boundary.Wall(Signal.constant(Vec.of(-50, 0))))
        def builder = Case.builder('ellipse').domain(shear).fluid(fluid(1).withCreeping(true)).resolution(Resolution.ofAccuracy(0.005))
                .body(Body.of('ellipse', Shape.ellipse(1.5, 1)).withPosition(Vec.of(50, 50)))

        expect:
        near(solve(builder.time(Time.until(Math.PI / 2 * (1.5 + 1 / 1.5)))).flow().body('ellipse').angle(), -Math.PI / 2, 0.01)
    }

    def 'threads and interruptions change no byte while the count changes'() {
        given:
        def sinking = {
            Case.builder('sinking').domain(CHANNEL).fluid(fluid(0.05)).gravity(Vec.of(0, -1)).resolution(Resolution.ofAccuracy(0.03))
                    .body(disk(0.15, 0.9, 0.3).withDensity(3)).time(Time.until(1))
        }
        def counts = [] as Set

        when:
        def steps = simulation(sinking(), folder.resolve('whole')).run().steps()
        [1, *(7..<steps).step(steps.intdiv(4) as int)].each {
            counts << Runs.stopAt(simulation(sinking(), folder.resolve('broken')).resume(true).threads(2), it).particles()
        }
        simulation(sinking(), folder.resolve('broken')).resume(true).threads(5).run()

        then:
        counts.size() > 2
        outcome(folder.resolve('broken')) == outcome(folder.resolve('whole'))
    }

    def 'a steady run that is stopped between two passes ends as an unbroken one'() {
        given:
        def stopped = simulation(squeeze(0.1, Resolution.automatic()), folder.resolve('broken'))
        def heard = []
        stopped.listener(new RunListener() {
            void solved(String pass) {
                heard << pass
                if (heard.size() == 2) {
                    stopped.requestStop()
                }
            }
        })

        when:
        def status = stopped.run().status()
        simulation(squeeze(0.1, Resolution.automatic()), folder.resolve('broken')).resume(true).run()
        simulation(squeeze(0.1, Resolution.automatic()), folder.resolve('whole')).run()

        then:
        status == Status.STOPPED
        heard[1] ==~ /pass 2: \d+ particles, error about .*%/
        outcome(folder.resolve('broken')) == outcome(folder.resolve('whole'))
        Runs.summary(folder.resolve('broken')).errors.keySet() == ['drag', 'side'] as Set
    }

    def 'a mistake is named: #words'() {
        when:
        squeeze(0.1, resolution).build()

        then:
        def e = thrown(InvalidCaseException)
        e.message.contains(words)

        where:
        resolution                                                  | words
        Resolution.of(0.02).withAccuracy(0.01)                      | 'Give spacing or accuracy, not both'
        Resolution.of(0.02).withBudget(1000)                        | 'Give spacing or budget, not both'
        Resolution.ofAccuracy(1)                                    | 'Did you mean 1.percent?'
        Resolution.automatic().withRefinement(4)                    | 'write refine by: criterion'
        Resolution.automatic().withFinest(0.02).withCoarsest(0.01)  | 'larger than the coarsest'
        Resolution.automatic().withCoarsest(1e-5)                   | 'the limit is'
    }
}
