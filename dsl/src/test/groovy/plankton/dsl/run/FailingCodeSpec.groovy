package plankton.dsl.run

import java.nio.file.Files
import plankton.dsl.cli.CommandSpecification

/** Whatever the code of a case throws, and wherever, the message leads to its line. */
class FailingCodeSpec extends CommandSpecification {
    /** Line 8 throws, from the second step on. */
    static final String TRAP = '''def armed = false
def trap = { if (armed) { throw new %s('no luck') } }
observe { run -> armed = run.time > 0 }
output { sample 0.01; line 'l', from: [0, 0], to: [0.1, 0.1], points: 3 }
'''
    static final List<String> THROWN = ['IOException', 'Exception', 'Error', 'IllegalStateException']
    static final Map<String, String> IN_A_STEP = [
        force: "force('f', on: 'bead') { b, t -> trap(); vec(0, 0) }",
        'pair force': "pairForce('f', range: 0.04) { pair -> trap(); vec(0, 0) }",
        range: "pairForce([apply: { PairLoad.of(vec(0, 0)) }, range: { a, b -> trap(); 0.04d }, afterStep: { }] as PairForceLaw)",
        spin: "body('b') { shape circle(8.mm); at 0.02, 0.02; prescribe spin: { t -> trap(); 0 } }",
        acceleration: 'fluid { acceleration { t -> trap(); vec(0, 0) } }',
        criterion: "domain { wall 'top', velocity: [0.1, 0] }; resolution { refine 1.5, by: criterion { p -> trap(); p.position.x } }; time { end 1 }"]

    /** These fail while a step is being recorded. */
    static final Map<String, String> AFTER_A_STEP = [
        slip: "body('b') { shape circle(8.mm); at 0.02, 0.02; slip { point, t -> trap(); vec(0, 0) } }",
        wall: "domain { wall 'top', velocity: { t -> trap(); vec(0, 0) } }",
        metric: "metric('m') { run -> trap(); 1 }",
        observer: 'observe { run -> trap() }',
        condition: 'time { stopWhen { run -> trap(); false } }']

    def 'a #site is blamed for #thrown'() {
        expect:
        runWith(TRAP.formatted(thrown) + (IN_A_STEP + AFTER_A_STEP)[site]) == 3
        err =~ /case.groovy:8: .*no luck/
        summary().status == 'diverged' || (site in ['slip', 'wall'] && err.contains('The summary is of an earlier state'))
        Files.exists(folder.resolve('results/checkpoint.bin'))

        where:
        [site, thrown] << [(IN_A_STEP + AFTER_A_STEP).keySet(), THROWN.take(1)].combinations() + [['force', 'metric'], THROWN.tail()].combinations()
    }

    def 'a failure of #site before the first step is a mistake at its line'() {
        expect:
        runWith("def trap = { throw new IOException('no luck') }\n$lines") == 2
        err =~ /case.groovy:[78]: .*no luck/

        where:
        site               | lines
        'a force'          | IN_A_STEP.force
        'initial velocity' | 'fluid { initialVelocity { point -> trap() } }'
        'preparedFor'      | '''class Sizes implements AdaptivityCriterion { Closure trap; AdaptivityCriterion preparedFor(ResolutionView view) { trap() }
                                    double apply(ParticleView p) { 1 } }
                                resolution { refine 1.5, by: new Sizes(trap: trap) }'''
    }
}
