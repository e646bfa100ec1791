package plankton.engine

import java.nio.file.Files
import java.nio.file.Path
import javax.tools.ToolProvider
import spock.lang.Specification
import spock.lang.TempDir

class JavaExampleSpec extends Specification {
    @TempDir
    Path folder

    def 'the program in the manual compiles, runs, and prints what the manual says'() {
        given:
        def page = Files.readString(Path.of(System.getProperty('plankton.home'), 'docs/java.md'))
        def source = Files.writeString(folder.resolve('TrappedBead.java'), (page =~ /(?s)```java\n(.*?)```/)[0][1])
        def printed = new ByteArrayOutputStream()
        def console = System.out

        when:
        def compiled = ToolProvider.systemJavaCompiler.run(null, null, null, '-cp', System.getProperty('java.class.path'), source.toString())
        System.out = new PrintStream(printed, true)
        new URLClassLoader([folder.toUri().toURL()] as URL[], getClass().classLoader).withCloseable { loader ->
            loader.loadClass('TrappedBead').main([folder.resolve('out').toString()] as String[])
        }

        then:
        compiled == 0
        printed.toString().trim() == (page =~ /(?s)```text\n(.*?)```/)[0][1].trim()
        Runs.summary(folder.resolve('out')).status == 'finished'

        cleanup:
        System.out = console
    }
}
