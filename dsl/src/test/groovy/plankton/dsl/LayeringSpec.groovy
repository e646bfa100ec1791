package plankton.dsl

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices

import com.tngtech.archunit.base.DescribedPredicate
import com.tngtech.archunit.core.importer.ClassFileImporter
import com.tngtech.archunit.core.importer.ImportOption
import spock.lang.Shared
import spock.lang.Specification

class LayeringSpec extends Specification {
    @Shared
    def code = new ClassFileImporter().withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS).importPackages('plankton')

    def 'no packages form a cycle'() {
        expect:
        violations(slices().matching('plankton.(**)').should().beFreeOfCycles()) == []
    }

    def '#layer uses nothing of Plankton but #below'() {
        given:
        def allowed = ([layer] + below).collect { "plankton.${it}.." } as String[]
        def used = code.findAll { it.packageName.startsWith("plankton.$layer") }.collectMany { it.directDependenciesFromSelf }

        expect:
        !used.empty
        used.findAll { dependency ->
            def target = dependency.targetClass.baseComponentType.packageName + '..'
            target.startsWith('plankton.') && !allowed.any { target.startsWith(it[0..-2]) }
        }*.description == []

        where:
        layer             | below
        'engine.geometry' | []
        'engine.plugin'   | ['engine.geometry']
        'engine.laws'     | ['engine.geometry', 'engine.plugin']
        'engine.model'    | ['engine.geometry', 'engine.plugin', 'engine.internal.near', 'engine.internal.settings', 'engine.internal.text']
        'dsl.outline'     | ['engine.geometry', 'engine.internal.text']
        'dsl.script'      | ['engine.geometry', 'engine.plugin', 'engine.laws', 'engine.model', 'engine.internal.settings',
                             'engine.internal.text', 'dsl.outline']
    }

    def "of the engine's internals, dsl knows only results, their files, text, and the preview of a case"() {
        given:
        def offered = ~/plankton\.engine\.internal\.((results|io|settings|text)\..*|run\.(Preview|Forecast|Memory|CaseCode|LawCurve))/
        def hidden = DescribedPredicate.describe('are hidden') { it.packageName.startsWith('plankton.engine.internal') && !(it.name ==~ offered) }

        expect:
        violations(noClasses().that().resideInAPackage('plankton.dsl..').should().dependOnClassesThat(hidden)) == []
    }

    def 'the engine knows neither Groovy nor the case language'() {
        expect:
        violations(noClasses().that().resideInAPackage('plankton.engine..')
                .should().dependOnClassesThat().resideInAnyPackage('plankton.dsl..', 'groovy..', 'org.codehaus.groovy..')) == []
    }

    def 'a package of the engine uses only those below it in the table of the manual'() {
        given:
        def table = new File(System.getProperty('plankton.home'), 'docs/architecture.md').getText('UTF-8').split('`dsl` adds')[0]
        def order = ['plankton.engine'] + table.findAll(/(?m)^\| `([a-z.]+)` \|/) { "plankton.engine.${it[1]}".toString() }
        def engine = code.findAll { it.packageName.startsWith('plankton.engine') }

        expect:
        engine*.packageName.toSet() == order.toSet()
        engine.collectMany { it.directDependenciesFromSelf }.findAll {
            order.indexOf(it.targetClass.baseComponentType.packageName) in 0..<order.indexOf(it.originClass.packageName)
        }*.description == []
    }

    private List<String> violations(rule) {
        rule.evaluate(code).failureReport.details
    }
}
