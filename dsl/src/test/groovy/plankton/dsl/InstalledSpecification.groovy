package plankton.dsl

import java.nio.file.Files
import java.nio.file.Path
import spock.lang.Shared
import spock.lang.Specification
import spock.lang.TempDir

/** Real processes of Plankton as users get it, in folders with spaces in their names. */
abstract class InstalledSpecification extends Specification {
    static final Path HOME = Path.of(System.getProperty('plankton.home')).normalize()

    @Shared
    @TempDir
    Path outside

    @Shared
    Path work

    def setupSpec() {
        work = Files.createDirectories(outside.resolve('my work'))
    }

    /** What a build needs of the working tree, as it is now. */
    Path copyOfSources(String name) {
        def copy = outside.resolve(name)
        ['pom.xml', '.mvn', '.gitattributes', 'scripts', 'cases', 'engine/pom.xml', 'engine/src/main', 'dsl/pom.xml', 'dsl/src/main', 'dsl/src/dist'].each {
            succeed(HOME, 'cp', '-R', it, Files.createDirectories(copy.resolve(it).parent))
        }
        copy
    }

    Process start(Path directory, Object... command) {
        def builder = new ProcessBuilder(command*.toString()).directory(directory.toFile()).redirectErrorStream(true)
        builder.environment().put('PLANKTON_CACHE', outside.resolve('cache').toString())
        builder.start()
    }

    String succeed(Path directory, Object... command) {
        def process = start(directory, command)
        def log = process.inputStream.text
        assert process.waitFor() == 0: "$command failed:\n$log"
        log
    }
}
