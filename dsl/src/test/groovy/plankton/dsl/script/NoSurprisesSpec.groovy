package plankton.dsl.script

import java.nio.charset.Charset
import java.nio.file.Files
import plankton.engine.geometry.Vec

class NoSurprisesSpec extends ScriptSpecification {
    static final String SUMS = '[1e-12 / 3, (5e-6)**2 / 12, 1 / 3, 0.1, -0.1, 1e3**3 * 1e3**3, 10**-3, n / (n + 1), x**n, 2.5.mm, n.um, sqrt(n) * PI]'
    static final List EXACT = [
        1e-12d / 3d, Math.pow(5e-6d, 2) / 12d, 1d / 3d, 0.1d, -0.1d, 1e18d, 0.001d, 0.75d, 0.125d, 0.0025d, 3e-6d, Math.sqrt(3) * Math.PI]

    def 'decimals, quotients and powers are doubles in #place'() {
        given:
        write('shared.groovy', "List sums(int n, double x) { $SUMS }")

        when:
        def values = valueOf(call, before)

        then:
        values == EXACT
        values*.class.unique() == [Double]

        where:
        place              | call                     | before
        'a script'         | SUMS                     | 'def n = 3; def x = 0.5'
        'a closure'        | 'sums()'                 | "def sums = { n = 3, x = 1 / 2 -> $SUMS }"
        'a class'          | 'new A().sums(3)'        | "class A { def x = 0.5; def sums(n) { $SUMS } }"
        'a static class'   | 'new A().sums(3, 0.5)'   | "@CompileStatic class A { List sums(int n, double x) { $SUMS } }"
        'an included file' | 'sums(3, 0.5)'           | "include 'shared.groovy'"
    }

    def 'a unit gives the same double as the decimal that it stands for'() {
        expect:
        valueOf('[1.1.mm, x.mm, 7.cm, 0.3.um, 12.nm, 5.ms, 0.7.percent, 180.deg]', 'def x = 1.1') ==
                [0.0011d, 0.0011d, 0.07d, 3e-7d, 1.2e-8d, 0.005d, 0.007d, Math.PI]
    }

    def 'vectors have their operators, also under @CompileStatic'() {
        given:
        def sums = '[a + a, a - [1, 1], 2 * a, a * 2, a / 2, -a, a.dot(a), a.cross(vec(1, 0)).z, a.length, a.unit(), vec([1, 2]), load(force: [1, 2]).force]'
        def exact = [
            Vec.of(6, 8), Vec.of(2, 3), Vec.of(6, 8), Vec.of(6, 8), Vec.of(1.5, 2), Vec.of(-3, -4), 25, -4, 5, Vec.of(3, 4).unit(), Vec.of(1, 2), Vec.of(1, 2)]

        expect:
        valueOf("[$sums, A.sums(a)]", "def a = vec(3, 4)\n@CompileStatic class A { static List sums(Vec a) { $sums } }") == [exact, exact]
    }

    def 'a word beats a variable of its name'() {
        when:
        def c = load('''
            def spacing = 40.mm
            def time = 7
            def circle = 0.2
            def max = 0.5
            resolution { spacing spacing }
            time { end time }
            ['a'].each { body -> body(body) { shape circle(circle); at max(max, 0), max } }
        ''')

        then:
        c.resolution().spacing() == 0.04d
        c.time().end() == 7
        Math.abs(c.bodies()[0].shape().area() - Math.PI * 0.04) < 1e-15
    }

    def "the user's own methods, closures and delegates keep their names"() {
        expect:
        valueOf('[line(2), sample(3), [1, 2].with { size() }, [5].collect { end -> end - 1 }, log(1)]', '''
            def line(x) { 2 * x }
            def sample = { it + 1 }
            def log = { 'mine' }
        ''') == [4, 4, 2, [4], 'mine']
    }

    def 'an assignment in a block says the word'() {
        when:
        def c = load('fluid { density = 900; acceleration = [1, 2] }\ngravity = [0, -9]')

        then:
        c.fluid().density() == 900
        c.fluid().acceleration().at(0) == Vec.of(1, 2)
        c.gravity() == Vec.of(0, -9)
    }

    def '`#statement` means what it says'() {
        when:
        def c = load("def w = 0.4; def h = 0.6\n$statement")

        then:
        read(c) == value

        where:
        statement                                                             | read                                     || value
        'domain { origin -0.5 * w, 0 }'                                       | { it.domain().origin() }                 || Vec.of(-0.2, 0)
        'domain { size (w + h) * 2, h; origin -w, -h } // two, really'        | { it.domain().size() + it.domain().origin() } || Vec.of(1.6, 0)
        'domain { origin -vec(w, h) / 2 }'                                    | { it.domain().origin() }                 || Vec.of(-0.2, -0.3)
        'domain { size 2, 3 origin 4, 5 }'                                    | { it.domain().origin() }                 || Vec.of(4, 5)
        'gravity -w, -h'                                                      | { it.gravity() }                         || Vec.of(-0.4, -0.6)
        'resolution { spacing (w + h) / 40 }'                                 | { it.resolution().spacing() }            || 0.025d
        'resolution { spacing 25 mm }'                                        | { it.resolution().spacing() }            || 0.025d
        'time { end (w < h) ? 2 : 3 }'                                        | { it.time().end() }                      || 2
        "body('a') { shape circle(0.1); at [w, h] }"                          | { it.bodies()[0].position() }            || Vec.of(0.4, 0.6)
        "body('a') { shape circle(0.1); at w, h; angle -30.deg }"             | { it.bodies()[0].angle() }               || Math.toRadians(-30)
        "body('a') { shape circle(0.1); at w, h; angle -w * 2 + 1 }"          | { it.bodies()[0].angle() }               || 1 - 0.8d
        "body('a') { shape (circle(0.1)).moved([w, h]); fixed }"              | { it.bodies()[0].fixed }                 || true
        "def tilt = { angle -1 }; body 'a' { shape circle(0.1); at w, h; tilt() }" | { it.bodies()[0].angle() }          || -1
        "metric 'm' { run -> 3 }"                                             | { it.metrics()[0].name() }               || 'm'
        "output { line 'l', from: 0, w, to: vec(1, 1), points: 3 }"           | { it.output().lines()[0].from() }        || Vec.of(0, 0.4)
    }

    def 'a script in #encoding runs'() {
        given:
        def text = (BASE + "// 5 µm\nmetric('débit') { run -> 1 }\n").replace('\n', '\r\n')
        def file = Files.write(folder.resolve('my case (2).groovy'), (mark + text).getBytes(Charset.forName(encoding)))

        when:
        def c = CaseScript.load(file, [:], []).model()

        then:
        c.name() == 'my case (2)'
        c.metrics()*.name() == ['débit']

        where:
        encoding       | mark
        'UTF-8'        | '\uFEFF'
        'UTF-16LE'     | '\uFEFF'
        'windows-1252' | ''
    }

    def 'a script can clone a #type'() {
        expect:
        valueOf('[copy as List, kept[0] == 0]', "def kept = [1, 2] as $type; def copy = kept.clone(); kept[0] = 0") == [[1, 2], true]

        where:
        type << ['double[]', 'int[]', 'Integer[]']
    }
}
