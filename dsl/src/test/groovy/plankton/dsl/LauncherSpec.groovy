package plankton.dsl

import java.nio.file.Files
import java.nio.file.Path
import java.nio.file.attribute.FileTime
import java.time.Duration
import java.time.Instant
import spock.lang.Specification
import spock.lang.TempDir
import spock.lang.Timeout

/** The two shell scripts, around stand-ins for Java and Maven that say how they were called. */
@Timeout(60)
class LauncherSpec extends Specification {
    static final Path HOME = Path.of(System.getProperty('plankton.home')).normalize()

    @TempDir
    Path folder

    def setup() {
        program('plankton/bin/plankton', HOME.resolve('dsl/src/dist/bin/plankton').text)
        file('plankton/lib/plankton.jar', 'a build')
    }

    def 'a shim that changes its Java gets the cache of each'() {
        given:
        [17, 25].each { jdk("jdk$it", it) }
        program('shims/bin/java', "#!/bin/sh\nexec \"$folder/jdk\$CHOSEN/bin/java\" \"\$@\"")
        def options = [25, 17, 25].collect { launch(JAVA_HOME: folder.resolve('shims'), CHOSEN: it) }

        expect:
        options.collect { it.find(/-XX:(AOTCache|SharedArchiveFile)=/) } == ['-XX:AOTCache=', '-XX:SharedArchiveFile=', '-XX:AOTCache=']
        caches() == 2
    }

    def 'one cache serves all time zones, locales and copies of a JDK, but not another build'() {
        given:
        ['jdk', 'copy'].each { jdk(it, 17) }
        Files.createSymbolicLink(Files.createDirectories(folder.resolve('usr/bin')).resolve('java'), Path.of('../../jdk/bin/java'))

        when:
        launch(JAVA_HOME: folder.resolve('jdk'), TZ: 'UTC0')
        launch(JAVA_HOME: folder.resolve('copy'), TZ: 'JST-9', LC_ALL: 'C.UTF-8', TIME_STYLE: 'full-iso')
        launch(JAVA_HOME: folder.resolve('usr'))

        then:
        caches() == 1

        when:
        age(folder.resolve('plankton/lib/plankton.jar'))
        launch(JAVA_HOME: folder.resolve('jdk'))

        then:
        caches() == 2
    }

    def "Java 25's cache holds no machine code"() {
        when:
        launch(JAVA_HOME: jdk('jdk', 25))

        then:
        folder.resolve('calls').readLines().find { it.contains('AOTCacheOutput') }.contains('-XX:-AOTAdapterCaching')
    }

    def 'with #variables Java gets a locale that is installed and reads UTF-8'() {
        expect:
        launch(variables + [JAVA_HOME: jdk('jdk', 17)]).readLines().last() == 'UTF-8'

        where:
        variables << [[:], [LANG: 'xx_XX.UTF-8'], [LC_CTYPE: 'UTF-8'], [LANG: 'C.UTF-8', LC_TIME: 'xx_XX.UTF-8'], [LC_ALL: 'POSIX']]
    }

    def 'a new build of a clone deletes an old one only if no queued run and no process uses it'() {
        given:
        program('clone/scripts/plankton', HOME.resolve('scripts/plankton').text)
        ['pom.xml', '.mvn/a', 'engine/pom.xml', 'engine/src/main/a', 'dsl/pom.xml', 'dsl/src/main/a', 'dsl/src/dist/a'].each { file("clone/$it", '') }
        program('built', '#!/bin/sh\ndirname "${0%/*}"; read -r enough || true')
        program('tools/mvn', "#!/bin/sh\nmkdir -p dsl/target/plankton-1/bin; cp '$folder/built' dsl/target/plankton-1/bin/plankton")
        def launches = [:]
        def build = { String name ->
            file('clone/pom.xml', name)
            launches[name] = start('clone/scripts/plankton', PATH: "$folder/tools:${System.getenv('PATH')}")
            Path.of(launches[name].inputReader().lines().filter { it.startsWith('/') }.findFirst().get())
        }
        def builds = ['unused', 'queued', 'collected', 'running'].collectEntries { [it, build(it)] }
        ['unused', 'queued', 'collected'].each { launches[it].with { outputStream.close(); waitFor() } }
        Files.createSymbolicLink(builds.queued.resolve('in-use/a.runs'), file('a.runs', 'g=1'))
        Files.createSymbolicLink(builds.collected.resolve('in-use/b.runs'), folder.resolve('b.runs'))
        builds.values().each { age(it) }

        when:
        build('new')

        then:
        builds.findAll { Files.exists(it.value) }.keySet() == ['queued', 'running'].toSet()

        cleanup:
        launches.values()*.outputStream*.close()
    }

    /** It prints its options and the encoding of its locale, and makes the archive that it is asked for. */
    private Path jdk(String name, int version) {
        file("$name/release", "JAVA_VERSION=\"$version\"")
        file("$name/lib/modules", '')
        program("$name/bin/java", """#!/bin/sh
echo "\$*" | tee -a '$folder/calls'
case \$* in
    *-version) printf '    java.home = %s\\nopenjdk version "$version"\\n' '$folder/$name' >&2 ;;
    *AOTCacheOutput*) echo classes >classes.aot ;;
    *-Xshare:dump*) echo classes >classes.jsa ;;
esac
locale charmap 2>&1
""")
        folder.resolve(name)
    }

    private int caches() {
        folder.resolve('cache').toFile().list().length
    }

    private String launch(Map variables) {
        def process = start(variables, 'plankton/bin/plankton')
        def output = process.inputStream.text
        assert process.waitFor() == 0: output
        output
    }

    private Process start(Map variables, String script) {
        def builder = new ProcessBuilder(folder.resolve(script).toString()).redirectErrorStream(true)
        builder.environment().keySet().retainAll(['PATH'])
        (variables + [PLANKTON_CACHE: folder.resolve('cache')]).each { name, value -> builder.environment()[name] = value.toString() }
        builder.start()
    }

    private static void age(Path path) {
        Files.setLastModifiedTime(path, FileTime.from(Instant.now() - Duration.ofDays(40)))
    }

    private Path file(String name, String text) {
        Files.createDirectories(folder.resolve(name).parent)
        Files.writeString(folder.resolve(name), text)
    }

    private void program(String name, String text) {
        file(name, text).toFile().executable = true
    }
}
