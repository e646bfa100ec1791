package plankton.dsl

import java.lang.reflect.Executable
import java.lang.reflect.Method
import java.lang.reflect.Modifier
import java.nio.file.FileSystems
import java.nio.file.Files
import java.nio.file.Path
import picocli.CommandLine
import plankton.dsl.cli.ExitStatus
import plankton.dsl.script.words.Scope
import plankton.dsl.script.words.Unit
import plankton.engine.Simulation

/**
 * All that users can rely on in the build on the class path, a fact to a line. Where an addition would break them, as a
 * new constant breaks a switch, the whole set is one line. Its output for a release is stored as promises.txt.
 */
class Promises {
    static void main(String[] arguments) {
        all().each { System.out.println(it) }
    }

    static SortedSet<String> all() {
        new TreeSet<>((engineTypes().collectMany { ofType(it) } + words() + commands())*.toString())
    }

    static List<String> ofType(Class type) {
        def facts = [type.isInterface() ? 'is an interface' : 'is a class']
        facts += supertypes(type).findAll { it != Object && isVisible(it) }.collect { "is a $it.name" }
        facts += type.constructors.collect { "new${parameters(it)}" }
        facts += type.fields.collect { "${Modifier.isStatic(it.modifiers) ? 'static ' : ''}$it.genericType.typeName $it.name" }
        def methods = type.methods.findAll { !it.synthetic && it.declaringClass.name.startsWith('plankton.') && !(it.name in Object.methods*.name) }
        facts += methods.collect { signature(it) }
        if (type.isEnum()) {
            facts << "has only the constants ${type.enumConstants*.name()}"
        } else if (type.isRecord()) {
            facts << "has only the components ${type.recordComponents*.name}"
        } else if (type.isSealed()) {
            facts << "permits only ${type.permittedSubclasses.findAll { isVisible(it) }*.simpleName.sort()}"
        } else if (type.isInterface() && !type.simpleName.endsWith('View')) {
            facts << "asks its implementers only for ${methods.findAll { Modifier.isAbstract(it.modifiers) }.collect { signature(it) }.sort()}"
        } else if (!type.isInterface() && !Modifier.isFinal(type.modifiers)) {
            facts << 'can be extended'
        }
        facts.collect { brief("$type.name: $it") }
    }

    private static List<Class> engineTypes() {
        def source = Path.of(Simulation.protectionDomain.codeSource.location.toURI())
        def root = Files.isDirectory(source) ? source : FileSystems.newFileSystem(source).getPath('/')
        Files.walk(root).withCloseable { it.toList() }
                .collect { root.relativize(it).join('.') }
                .findAll { it.endsWith('.class') && it.startsWith('plankton.') && !it.contains('.internal.') }
                .collect { Simulation.classLoader.loadClass(it - ~/\.class$/) }
                .findAll { isVisible(it) }
    }

    private static List<String> words() {
        Unit.labels().collect { "unit $it" } + Scope.values().collectMany { scope ->
            scope.names().collectMany { name ->
                def word = scope.word(name)
                (word.forms.collect { parameters(it) } + word.keys().collect { "$it:" }).collect { brief("word ${scope.label()} $name $it") }
            }
        }
    }

    private static List<String> commands() {
        ExitStatus.fields.collect { "status $it.name ${it.get(null)}" } + Main.COMMANDS.collectMany { type ->
            def command = new CommandLine(type).commandSpec
            ["command ${command.name()}"] + command.options().collectMany { option ->
                option.names().collect { "command ${command.name()} $it, with ${option.arity()} values" }
            }
        }
    }

    private static boolean isVisible(Class type) {
        type == null || (Modifier.isPublic(type.modifiers) && isVisible(type.enclosingClass))
    }

    private static List<Class> supertypes(Class type) {
        ([type.superclass] + type.interfaces.toList()).findAll().collectMany { [it] + supertypes(it) }
    }

    private static String signature(Method method) {
        "${Modifier.isStatic(method.modifiers) ? 'static ' : ''}$method.genericReturnType.typeName $method.name${parameters(method)}"
    }

    private static String parameters(Executable member) {
        def thrown = member.exceptionTypes ? " throws ${member.exceptionTypes*.name.sort()}" : ''
        "(${member.genericParameterTypes*.typeName.join(', ')}${member.varArgs ? '...' : ''})$thrown"
    }

    private static String brief(String fact) {
        fact.replaceAll(/plankton\.engine\.|(java|groovy)\.(lang|util)\./, '')
    }
}
