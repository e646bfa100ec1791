package plankton.dsl.script

import java.lang.reflect.Proxy
import java.nio.file.Files
import plankton.dsl.script.mistakes.Misuse
import plankton.engine.geometry.Vec
import plankton.engine.plugin.PairView
import plankton.engine.plugin.ParticleView
import spock.util.environment.RestoreSystemProperties

class PluginsSpec extends ScriptSpecification {
    static final String PUSH = 'class Push implements ForceLaw { double k; Load apply(BodyView body, double t) { Load.of([k * t, 0]) } }\n'

    def 'a force law can be #kind'() {
        given:
        write('laws/Push.groovy', PUSH)
        write('laws/all.groovy', "include 'Push.groovy'\ndef pushing(k) { new Push(k: k) }")

        when:
        def force = load(DISK + script).forces()[0]

        then:
        force.label() == label
        force.law().apply(bodyView([:]), 3).force() == Vec.of(6, 0)
        !(force.law() instanceof Proxy)

        where:
        kind                       | script                                                                  || label
        'a closure'                | "force('f', on: 'disk') { body, t -> [2 * t, 0] }"                      || 'f'
        'a typed closure'          | "force('f', on: 'disk') { BodyView b, double t -> vec(2 * t, 0) }"      || 'f'
        'a closure without arrow'  | "force('f', on: 'disk') { vec(6 * it.mass, 0) }"                        || 'f'
        'a curried closure'        | "force 'f', on: 'disk', { k, body, t -> vec(k * t, 0) }.curry(2)"       || 'f'
        'a method'                 | "def push(b, t) { vec(2 * t, 0) }\nforce 'f', this.&push, on: 'disk'"   || 'f'
        'a coerced closure'        | "force({ b, t -> load(force: [6, 0]) } as ForceLaw, on: 'disk')"        || 'force'
        'a class'                  | PUSH + "force new Push(k: 2), on: 'disk'"                               || 'Push'
        'an included class'        | "include 'laws/all.groovy'\nforce new Push(k: 2), on: 'disk'"           || 'Push'
        'from a computed include'  | "include 'laws/' + 'all.groovy'\nforce 'f', pushing(2), on: 'disk'"     || 'f'
    }

    def 'a criterion reaches its closure without a proxy or reflection'() {
        given:
        def criterion = load("resolution { refine 2, by: $by }").resolution().criterion().get().parts().last()
        List<String> callers = null
        def particle = [getSpacing: {
            callers = Thread.currentThread().stackTrace*.className.dropWhile { !it.startsWith('CaseFile') }.takeWhile { !it.endsWith('$Score') }
            0.5d
        }] as ParticleView

        expect:
        criterion.apply(particle) == 1
        callers.tail().unique() == ['plankton.dsl.script.words.Callback']

        where:
        by << ['criterion { p -> 2 * p.spacing }', '{ p -> 2 * p.spacing } as AdaptivityCriterion', 'errorEstimate() + { p -> 2 * p.spacing }']
    }

    def 'a parameter cannot be read once the case runs'() {
        when:
        load("metric('m') { run -> param('late', 1) }").metrics()[0].measure().applyAsDouble(null)

        then:
        def refusal = thrown(Misuse)
        refusal.message.contains('only while the case is set up')
    }

    def 'a law that throws is blamed at the line that threw, and one that gives no number where it is declared'() {
        given:
        write('law.groovy', 'class Bad implements ForceLaw {\n  Load apply(BodyView body, double t) {\n    vec(t, 0)\n  }\n}')
        def script = CaseScript.load(write('case.groovy', BASE + DISK + "include 'law.groovy'\nforce new Bad(), on: 'disk'"), [:], [])

        when:
        script.model().forces()[0].law().apply(bodyView([:]), 0)

        then:
        def failure = thrown(ClassCastException)
        script.blame('Bad', failure).get().contains('law.groovy:3: `apply` must return a Load')
        script.blame('Bad', null).get().contains('case.groovy:7:')
    }

    @RestoreSystemProperties
    def 'a compiled script is kept until it or an included file changes, and a damaged entry is ignored'() {
        given:
        System.setProperty('plankton.cache', folder.resolve('cache').toString())
        def value = { -> valueOf('A.VALUE', "include 'a.groovy'") }
        write('a.groovy', 'class A { static VALUE = 1 }')
        value()
        def entry = folder.resolve('cache').toFile().listFiles()[0]
        entry.setLastModified(1000)

        expect:
        value() == 1
        entry.lastModified() == 1000

        when:
        write('a.groovy', 'class A { static VALUE = 2 }')

        then:
        value() == 2

        when:
        entry.bytes = entry.bytes.tap { it[it.length.intdiv(2)] += 1 }

        then:
        value() == 2
    }

    def 'the shipped trap pulls towards its moving centre'() {
        when:
        def law = withLaw('trap', "force new Trap(stiffness: 2, centre: [1, 0], drift: vec(0, 1)), on: 'disk'").forces()[0].law()

        then:
        law.apply(bodyView(position: Vec.of(4, 1)), 3).force() == Vec.of(-6, 4)
    }

    def 'the shipped screened repulsion falls by e over a Debye length'() {
        when:
        def law = withLaw('screened-repulsion', 'pairForce new ScreenedRepulsion(strength: 3, debyeLength: 0.01)').pairForces()[0].law()

        then:
        law.apply([getGap: { 0.01d }, getNormal: { Vec.of(0, 1) }] as PairView).force() == Vec.of(0, 3 * Math.exp(-1))
    }

    def 'the loads of the shipped dipoles are the gradient of their energy'() {
        given: 'two circles of radius 0.1, and the energy in its vector form'
        def law = withLaw('magnetic-dipoles', 'pairForce new MagneticDipoles(), range: 1').pairForces()[0].law()
        def energy = { Vec apart, double a1, double a2 ->
            def (m1, m2, n) = [Vec.of(300, 0).rotated(a1), Vec.of(500, 0).rotated(a2), apart.unit()]
            -2e-7d * (2 * m1.dot(n) * m2.dot(n) - m1.dot(m2)) / apart.dot(apart)
        }
        def slope = { Closure f -> (f(1e-6d) - f(-1e-6d)) / 2e-6d }
        def (apart, a1, a2) = [Vec.of(0.3, 0.4), 0.7d, -1.9d]
        def arm = apart.unit() * 0.1d
        def pair = [
            getFirst: { bodyView(position: apart, angle: a1, data: [moment: 300]) },
            getSecond: { bodyView(angle: a2, data: [moment: 500]) },
            getGap: { 0.3d }, getNormal: { apart.unit() }, getPointOnFirst: { apart - arm }] as PairView

        when:
        def given = law.apply(pair)
        def (force, lever) = [given.force(), arm.cross(given.force()).z()]

        then:
        Math.abs(force.x() + slope { energy(apart + Vec.of(it, 0), a1, a2) }) < 1e-8
        Math.abs(force.y() + slope { energy(apart + Vec.of(0, it), a1, a2) }) < 1e-8
        Math.abs(given.torqueOnFirst().z() - lever + slope { energy(apart, a1 + it, a2) }) < 1e-8
        Math.abs(given.torqueOnSecond().z() - lever + slope { energy(apart, a1, a2 + it) }) < 1e-8
    }

    private withLaw(String name, String use) {
        Files.copy(HOME.resolve("scripts/laws/${name}.groovy"), folder.resolve("${name}.groovy"))
        load("${DISK}include '${name}.groovy'\n$use")
    }
}
