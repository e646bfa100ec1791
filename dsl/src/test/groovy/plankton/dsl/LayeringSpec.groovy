package plankton.dsl

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices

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
        'engine.model'    | ['engine.geometry', 'engine.plugin', 'engine.internal.text']
        'dsl.outline'     | ['engine.geometry', 'engine.internal.text']
        'dsl.script'      | ['engine.geometry', 'engine.plugin', 'engine.laws', 'engine.model', 'engine.internal.text', 'dsl.outline']
    }

    def 'the engine knows neither Groovy nor the case language'() {
        expect:
        violations(noClasses().that().resideInAPackage('plankton.engine..')
                .should().dependOnClassesThat().resideInAnyPackage('plankton.dsl..', 'groovy..', 'org.codehaus.groovy..')) == []
    }

    def 'the numerical core is reached only from within the engine'() {
        expect:
        violations(classes().that().resideInAnyPackage(['particles', 'operators', 'bodies', 'adapt'].collect { "plankton.engine.internal.${it}.." } as String[])
                .should().onlyHaveDependentClassesThat().resideInAPackage('plankton.engine.internal..').allowEmptyShould(true)) == []
    }

    private List<String> violations(rule) {
        rule.evaluate(code).failureReport.details
    }
}
