import org.codehaus.groovy.ast.ClassNode
import org.codehaus.groovy.classgen.GeneratorContext
import org.codehaus.groovy.control.CompilePhase
import org.codehaus.groovy.control.SourceUnit
import org.codehaus.groovy.control.customizers.CompilationCustomizer

// Tests are compiled as case scripts are, without invokedynamic: a law that is written in a test then costs far less.
// GMavenPlus turns it on after this script has run, so it is turned off once the compiler is under way.
configuration.addCompilationCustomizers(new CompilationCustomizer(CompilePhase.CONVERSION) {
    void call(SourceUnit source, GeneratorContext context, ClassNode type) {
        source.configuration.optimizationOptions.indy = false
    }
})
