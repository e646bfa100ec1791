package plankton.dsl

import groovy.transform.TypeChecked
import java.lang.reflect.Modifier
import java.nio.file.Files
import java.nio.file.Path
import org.codehaus.groovy.control.CompilationFailedException
import org.codehaus.groovy.control.CompilerConfiguration
import org.codehaus.groovy.control.customizers.ASTTransformationCustomizer
import plankton.dsl.script.CaseScript
import plankton.dsl.script.ScriptSpecification
import plankton.dsl.script.words.CaseWords
import plankton.dsl.script.words.Scope
import plankton.dsl.script.words.Unit
import plankton.engine.Simulation
import plankton.engine.Status
import plankton.engine.plugin.BodyView
import plankton.engine.plugin.FluidView
import plankton.engine.plugin.History
import plankton.engine.plugin.PairView
import plankton.engine.plugin.ParticleView
import plankton.engine.plugin.RunView
import plankton.engine.plugin.WallView

/**
 * Runs the Groovy blocks of the manual for a few steps. A block that is not a whole case is added to {@link #AROUND}. One
 * that starts with a comment holding a file name is that file, for the rest of its page.
 */
class ManualSpec extends ScriptSpecification {
    static final String AROUND = '''domain { size 0.1, 0.1 }
fluid { density 1000; kinematicViscosity 1e-4 }
body('bead') { shape circle(6.mm); at 0.02, 0.02 }
resolution { spacing 2.5.mm }
time { end 1 }
'''
    static final int STEPS = 2

    def 'the script at #block.page:#block.line runs'() {
        given:
        HOME.resolve('scripts/laws').eachFile { Files.copy(it, folder.resolve(it.fileName)) }
        block.files.each { name, text -> write(name, text) }
        def whole = block.text.contains('domain {') && block.text.contains('time {')
        def around = block.text.contains('resolution { accuracy') ? AROUND - 'resolution { spacing 2.5.mm }' : AROUND
        def c = CaseScript.load(write('case.groovy', (whole ? '' : around) + block.text), [:], []).model()
        int steps = 0

        when:
        def result = Simulation.of(c.toBuilder().time(c.time().withStopWhen { ++steps >= STEPS }).build()).threads(1).run()

        then:
        result.status() in [Status.FINISHED, Status.STEADY]
        result.time() > 0

        where:
        block << pages().collectMany { scriptsOf(it) }
    }

    def 'the tutorial shows the case that `new` writes'() {
        given:
        def code = { String text -> text.readLines().findAll { it && !it.startsWith('//') } }

        expect:
        code(scriptsOf(HOME.resolve('docs/tutorial.md'))[0].text) == code(Main.getResource('cli/starter.groovy').text)
    }

    def 'the reference has every word, named argument and unit'() {
        given:
        def spans = HOME.resolve('docs/language.md').getText('UTF-8').replaceAll(/(?s)```.*?```/, '').findAll(/`[^`]+`/)
        def words = Scope.values().collectMany { scope -> scope.names().collect { scope.word(it) } }

        expect:
        words.size() > 60
        words.findAll { word ->
            def uses = spans.findAll { it =~ /^`${word.name()}\b/ || it =~ /\b${word.name()}\(/ }
            !uses || !word.usages() || word.keys().any { key -> !uses.any { it.contains("$key:") } }
        }*.name() == []
        Unit.labels().findAll { !spans.contains("`.$it`".toString()) } == []
    }

    def 'the page on plugins has all that a #view.simpleName offers'() {
        given:
        def row = HOME.resolve('docs/plugins.md').readLines('UTF-8').find { it.startsWith("| `$view.simpleName`") }
        def offered = view.methods.findAll { !Modifier.isStatic(it.modifiers) && !(it.name in Object.methods*.name) && !it.name.startsWith('get') }

        expect:
        offered*.name.findAll { !(row =~ /`$it[`(]/) } == []

        where:
        view << [RunView, BodyView, WallView, PairView, FluidView, ParticleView, History]
    }

    def "Groovy's type checker, like an editor, follows the delegates and the parameters of closures"() {
        given:
        def shell = new GroovyShell(new CompilerConfiguration().addCompilationCustomizers(new ASTTransformationCustomizer(TypeChecked)))
        def compile = { String words -> shell.parse("void state($CaseWords.name words) { words.with { $words } }") }
        compile("fluid { density 1000 }; domain { wall 'top', velocity: [1, 0] }; force('f', on: 'a') { body, t -> body.position * t }")

        when:
        compile(wrong)

        then:
        thrown(CompilationFailedException)

        where:
        wrong << ['fluid { spacing 1 }', "metric('m') { run -> run.mass }"]
    }

    def 'the links of #page.fileName lead somewhere'() {
        given:
        def links = page.getText('UTF-8').findAll(/\]\(([^)#:]+)(#[^)]*)?\)/) { it[1] }

        expect:
        links.findAll { !Files.exists(page.resolveSibling(it)) } == []

        where:
        page << pages()
    }

    private static List<Path> pages() {
        ([HOME.resolve('README.md')] + HOME.resolve('docs').toFile().listFiles()*.toPath().sort()).findAll {
            it.toString().endsWith('.md') && Files.exists(it)
        }
    }

    private static List<Map> scriptsOf(Path page) {
        def text = page.getText('UTF-8')
        def (scripts, files) = [[], [:]]
        def block = text =~ /(?ms)(^<!-- not run -->\n)?^```(\w*)\n(.*?)^```/
        while (block.find()) {
            def name = block.group(3) =~ /\A(?:\/\/|#|<!--) *([\w-]+\.\w+) *(?:-->)?\n/
            if (name.find()) {
                files[name.group(1)] = block.group(3).substring(name.end())
            } else if (block.group(2) == 'groovy' && !block.group(1)) {
                scripts << [page: page.fileName, line: text[0..block.start()].count('\n') + 1, text: block.group(3), files: files.clone()]
            }
        }
        scripts
    }
}
