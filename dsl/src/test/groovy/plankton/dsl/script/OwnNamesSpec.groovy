package plankton.dsl.script

import plankton.dsl.script.words.Scope

/** Holds every word that was added after a release to what scripts of that release could do with its name. */
class OwnNamesSpec extends ScriptSpecification {
    /** Each leaves 7 in `seen`, if WORD means the script's own thing inside BLOCK. */
    static final List<String> USES = [
        'def WORD() { seen = 7 }; BLOCK { WORD() }',
        'def WORD = { seen = 7 }; BLOCK { WORD() }',
        'def WORD = { seen = it }.curry(7); BLOCK { WORD() }',
        'WORD = { seen = 7 }; BLOCK { WORD() }',
        "binding.setVariable('WORD', { seen = 7 }); BLOCK { WORD() }",
        '@Field Closure WORD = { seen = 7 }; BLOCK { WORD() }',
        'def use(WORD) { BLOCK { WORD() } }; use { seen = 7 }',
        'class Own { def call() { 7 } }; def WORD = new Own(); BLOCK { seen = WORD() }',
        'import static java.lang.Math.abs as WORD; BLOCK { seen = WORD(-7) }',
        "include 'own.groovy'; BLOCK { WORD() }",
        "def file = 'own.groovy'; include file; BLOCK { WORD() }",
        "def WORD() { seen = 7 }; include 'user.groovy'",
        "def WORD() { seen = 7 }; def file = 'user.groovy'; include file",
        'def WORD = 1; BLOCK { WORD = 7 }; seen = WORD',
        'WORD = 1; BLOCK { WORD = 7 }; seen = WORD',
        'WORD = true; seen = 7',
        'def WORD(Closure inner) { inner() }; WORD { BLOCK { seen = 7 } }',
        "def WORD(t) { 7 }; metric('m') { run -> WORD(run.time) }; seen = WORD(0)",
        'def own = { WORD() }; own.resolveStrategy = Closure.DELEGATE_FIRST; own.delegate = new Expando(WORD: { 7 }); seen = own()',
    ]

    /** All words of blocks yield in one way, and all functions in another. */
    def '#word yields in: #use'() {
        given:
        def filled = { String text -> text.replace('WORD', word).replace('BLOCK', 'fluid') }
        write('own.groovy', filled('def WORD() { seen = 7 }'))
        write('user.groovy', filled('BLOCK { WORD() }'))

        expect:
        valueOf('seen', 'seen = 0\n' + filled(use)) == 7

        where:
        [word, use] << [['creeping', 'table'], USES].combinations()
    }

    def 'every such word yields to a method and to a closure'() {
        given:
        def words = Scope.values().collectMany { home -> home.names().findAll { Scope.isYielding(it) } }.unique()
        def calls = words.collect { "seen += $it(1)" }.join('; ')
        def blocks = ['fluid', 'resolution', 'time'].collect { "$it { $calls }" } +
                ["body('a')", "bodies('g', count: 1)"].collect { "$it { shape circle(0.1).moved(0.2, 0.2); $calls }" }
        def lines = ['seen = 0'] + words.collect { own.replace('WORD', it) } + blocks + 'gravity seen, 0'

        expect:
        load(lines.join('\n')).gravity().x() == words.size() * 5

        where:
        own << ['def WORD(x) { x }', 'def WORD = { it }']
    }
}
