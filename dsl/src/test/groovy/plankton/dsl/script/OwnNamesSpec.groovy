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

    def '#word yields in: #use'() {
        given:
        def filled = { String text -> text.replace('WORD', word).replace('BLOCK', scope.label()) }
        write('own.groovy', filled('def WORD() { seen = 7 }'))
        write('user.groovy', filled('BLOCK { WORD() }'))

        expect:
        valueOf('seen', 'seen = 0\n' + filled(use)) == 7

        where:
        [scope, word, use] << Scope.values().collectMany { home ->
            [[home], home.names().findAll { home.yields(it) }, USES].combinations()
        }
    }
}
