package plankton.dsl.script

import plankton.dsl.script.mistakes.ScriptException

class MistakesSpec extends ScriptSpecification {
    /** The script follows a valid case with a body named disk. In the table, ¶ starts a line and lines count from there. */
    def '`#script` is one mistake, at its line'() {
        when:
        load(DISK + script.replace('¶', '\n'))

        then:
        def failure = thrown(ScriptException)
        failure.message.readLines().size() == 2
        failure.message.contains("case.groovy:${line + 5}: ")
        failure.mistakes()[0].message().contains(message)

        where:
        script                                                          || line | message
        'fluid {¶densty 1000¶}'                                         || 2    | 'Did you mean `density`?'
        'fluid {¶densty = 1000¶}'                                       || 2    | 'Did you mean `density`?'
        'fluid {¶density: 1000¶}'                                       || 2    | 'without a colon'
        'def density = 5¶fluid {¶density = 1000¶}'                      || 3    | 'would change the variable `density`'
        'fluid { viscosity 1e-3 }'                                      || 1    | '`kinematicViscosity` (m^2/s) or `dynamicViscosity`'
        'fluid { nu 1e-3 }'                                             || 1    | 'Did you mean `kinematicViscosity`?'
        'fluid {¶kinematicViscosity 1¶dynamicViscosity 1¶}'             || 3    | 'not both'
        'fluid { density 1,5 }'                                         || 1    | 'cannot take the number 1 and the number 5'
        "fluid { density '1000' }"                                      || 1    | "the text '1000'"
        'fluid {¶density -3¶}'                                          || 2    | 'density'
        'fluid { acceleration -2 * 1.5d-4, 0 }'                         || 1    | 'An exponent follows `e`'
        'def rho = [1.0d3]'                                             || 1    | 'An exponent follows `e`'
        'fluid { density 1000.; }'                                      || 1    | 'a digit after its point'
        'fluid { density 1 }¶¶% the end of it'                          || 3    | 'A comment starts with `//`'
        "body('b') { shape circle(0.1); at 0.2, 0.2; spin 1 }"          || 1    | '`prescribe spin: ...`'
        'fluid { density 1.d3 }'                                        || 1    | 'An exponent follows `e`'
        'fluid { density 1.0d3 }'                                       || 1    | 'An exponent follows `e`'
        'fluid { density 1.e3 }'                                        || 1    | 'a digit after its point'
        'fluid { spacing 1.mm }'                                        || 1    | 'belongs in `resolution { }`'
        'fluid { gravity 0, -9.81 }'                                    || 1    | 'belongs at the top level'
        'spacing 1.mm'                                                  || 1    | 'not at the top level'
        'resolutoin { spacing 1.mm }'                                   || 1    | 'Did you mean `resolution`?'
        'domain { size 1 }'                                             || 1    | 'Write `size width, height`'
        'domain { size 1 2 }'                                           || 1    | 'comma'
        'domain {¶size -1, 1¶}'                                         || 2    | 'size'
        'domain { periodic x }'                                         || 1    | "in quotes: 'x'"
        "domain { periodic 'z' }"                                       || 1    | "'z' is not a direction"
        "domain { wall 'tpo' }"                                         || 1    | 'Did you mean `top`?'
        "domain { wall 'top', velocty: [1, 0] }"                        || 1    | 'Did you mean `velocity:`?'
        "domain { wall 'top', velocity: 1 }"                            || 1    | 'must be a vector'
        "domain {¶periodic 'x'¶wall 'left'¶}"                           || 3    | 'already stated, by `periodic`'
        "domain { inflow 'left'; outflow 'right' }"                     || 1    | 'needs `profile:`'
        "domain { inflow 'left', profile: parabolic(1) }"               || 1    | 'Write `parabolic(mean: u)`'
        "domain {¶inflow 'left', profile: uniform(1)¶}"                 || 2    | 'outflow'
        "body('b') { at 0.2, 0.2 }"                                     || 1    | 'has no shape'
        "body('b') {¶circle(0.1)¶}"                                     || 2    | 'Write `shape circle(...)`'
        "body('b') {¶shape circel(0.1)¶}"                               || 2    | 'Did you mean `circle`?'
        "body('b') {¶shape circle(-1)¶}"                                || 2    | 'radius'
        "body('b') {¶shape ellipse(1)¶}"                                || 2    | 'Write `ellipse(a, b)`'
        "body('b') {¶shape circle(0.1).moved(0.2, 0.2)¶- circle(0.05)¶}" || 3   | 'does not continue the one above'
        "body('b') {¶shape circle(0.1)¶at 5, 5¶}"                       || 3    | 'outside'
        "body('b') { shape circle(0.1); at 0.2, 0.2¶fixed()¶prescribe spin: 1 }" || 3 | 'turns on the spot'
        "bodies('g', count: 2.5) { shape circle(0.1) }"                 || 1    | 'whole number'
        "bodies('g', count: 2) { shape circle(0.1); at 0, 0 }"          || 1    | 'belongs in `body { }`'
        "force propulsion(force: [1, 0]), on: 'dsik'"                   || 1    | "Did you mean 'disk'?"
        'force propulsion(force: [1, 0])'                               || 1    | 'needs `on:`'
        "force contact(), on: 'disk'"                                   || 1    | 'a pair law'
        "force('f', on: 'disk') { body -> vec(0, 0) }"                  || 1    | '`{ body, t ->`'
        "force('f', on: 'disk') { body, t ->¶-body.velocty }"           || 2    | 'Did you mean `velocity`?'
        "force('f', on: 'disk') { body, t ->¶load(torqe: 1) }"          || 2    | 'Did you mean `torque:`?'
        "def stiffness = 1¶force('f', on: 'disk') { b, t ->¶b.position * stifness }" || 3 | 'Did you mean `stiffness`?'
        "force('f', on: 'disk') { b, t ->¶b.position * 2¶+ b.velocity }" || 3   | 'does not continue'
        "metric('m') { run ->¶total = 2¶total }"                        || 2    | 'declare it with `def`'
        'pairForce lubrication'                                         || 1    | 'needs its brackets'
        'contact()'                                                     || 1    | 'Write `pairForce contact(...)`'
        "pairForce('p') { pair -> pair.normal }"                        || 1    | 'range'
        "pairForce contact(), between: 'disk'"                          || 1    | 'two names'
        "resolution {¶refine 2, by: distanceTo('dsk')¶}"                || 2    | 'Did you mean `disk`?'
        'resolution {¶refine 2¶by: errorEstimate()¶}'                   || 3    | 'end that line with a comma'
        'resolution {¶spacing 1.um¶}'                                   || 2    | 'particles'
        'resolution { spacing 2.mmm }'                                  || 1    | 'is not a unit'
        'resolution { spacing 1.e-3 }'                                  || 1    | 'digit after its point'
        'time { end 10^2 }'                                             || 1    | 'write `**`'
        "numerics { scheme 'predictor' }"                               || 1    | '`predictor-corrector`'
        "metric('m') { run -> run.body('dsik').spin }"                  || 1    | 'Did you mean `disk`?'
        "metric('m') { run -> run.body('disk').fluidForce.w }"          || 1    | 'A vector has no `w`'
        "metric('m') { run -> body('disk').spin }"                      || 1    | 'write `run.body(...)`'
        "expect('m', 1) { run -> 1 }"                                   || 1    | 'needs a tolerance'
        "param('a', 1)¶param('a', 2)"                                   || 2    | 'two defaults'
        "include 'caes.groovy'"                                         || 1    | 'Did you mean `case.groovy`?'
        'def f = vec(1, 0) * [:].charge'                                || 1    | 'Is a key of a map or of `data` misspelt?'
        "include 'nowhere.groovy'"                                      || 1    | 'There is no file'
        "include 'case.groovy'"                                         || 1    | 'includes itself'
        'def a = vec(1, 0) * vec(0, 1)'                                 || 1    | '`a.dot(b)`'
        'def r = 1¶def twice() { 2 * r }'                               || 2    | 'not by methods'
        'def k = 1¶class A {¶def f() { k }¶}'                           || 3    | 'does not see the variables of the script'
        'class A { double stiffness }¶new A(stifness: 1)'               || 2    | 'Did you mean `stiffness`?'
        'class A implements ForceLaw { }'                               || 1    | 'needs the method `Load apply(BodyView, double)`'
        'class A implements ForceLow { }'                               || 1    | 'Did you mean `ForceLaw`?'
        '@CompileStatic class A {¶double f(BodyView b) { b.mas } }'     || 2    | 'mas'
        'time {¶end 1¶¶output { every 1 }'                              || 1    | 'This `{` is never closed'
        'domain {¶size 1, 1¶origin = 0, 0¶}'                            || 3    | 'without `:` or `=`'
        "body('b') { shape circle(0.1); prescribe spin = 1 }"           || 1    | 'takes a colon'
        'resolution { refine 2 by: errorEstimate() }'                   || 1    | 'comma missing before a named argument'
        'gravity = 9.81'                                                || 1    | 'which nothing reads'
        '# a comment'                                                   || 1    | 'starts with `//`'
        'domain { periodic ‘x’ }'                                       || 1    | 'Quotes must be straight'
        "domain { periodic 'x }"                                        || 1    | 'quote is not closed'
        "body('b') { shape circle(2mm) }"                               || 1    | 'as in `2.mm`'
        'def f(n) { f(n + 1) }¶f(0)'                                    || 1    | 'calls itself without end'
    }

    def 'all mistakes come at once, with their source lines, and none follows from another'() {
        given:
        write('laws.groovy', "\nforce('f', on: 'swimmer') { body, t -> body.positon }")
        def file = write('case.groovy', '''\
            domain { size 1, 1 }
            fluid {
                densty 1000
                kinematicViscosity 1e-3
            }
            body('swimmer') { shape circle(0.1); at 0.5, 0.5 }
            force propulsion(force: [0, 1]), on: 'swimer'
            include 'laws.groovy'
            resolution { spacing 0.05 }
            time { end -1 }'''.stripIndent())

        when:
        CaseScript.load(file, [:], [])

        then:
        def failure = thrown(ScriptException)
        failure.mistakes().collect { "${it.place().file().path().fileName}:${it.place().line()}" } ==
                ['case.groovy:3', 'case.groovy:7', 'case.groovy:10', 'laws.groovy:2']
        failure.message.startsWith("$file:3: `densty` is not a word of `fluid { }`. Did you mean `density`?\n    3 | densty 1000\n")
    }

    def 'an angle that looks like degrees gets a warning'() {
        when:
        def script = CaseScript.load(write('case.groovy', BASE + "body('b') { shape circle(0.1); at 0.5, 0.5; angle 30 }"), [:], [])

        then:
        script.warnings()[0].contains('case.groovy:5: This angle is in radians')
    }

    def 'an empty script names each block that it lacks'() {
        when:
        CaseScript.load(write('case.groovy', ''), [:], [])

        then:
        def failure = thrown(ScriptException)
        ['domain', 'fluid', 'time'].every { failure.message.contains(it) }
    }

    def 'a law may name a body that only some settings have'() {
        expect:
        load('''
            def paired = param('paired', false)
            if (paired) { metric('a') { run -> run.body('other').spin } }
            metric('b') { run -> paired ? run.body('other').spin : 0 }
        ''').metrics().size() == 1
    }
}
