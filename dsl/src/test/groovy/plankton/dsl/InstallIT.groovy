package plankton.dsl

import groovy.json.JsonSlurper
import java.nio.file.Files
import java.nio.file.Path
import java.util.concurrent.TimeUnit
import spock.lang.Shared
import spock.lang.Specification
import spock.lang.Stepwise
import spock.lang.TempDir
import spock.lang.Timeout

/** Plankton as users get it: as an archive, as a clone and as a Maven dependency, in folders with spaces in their names. */
@Stepwise
@Timeout(value = 10, unit = TimeUnit.MINUTES)
class InstallIT extends Specification {
    static final Path HOME = Path.of(System.getProperty('plankton.home')).normalize()
    static final String VERSION = System.getProperty('plankton.version')

    @Shared
    @TempDir
    Path outside

    @Shared
    Path work

    @Shared
    Path installed

    def setupSpec() {
        work = Files.createDirectories(outside.resolve('my work'))
        installed = outside.resolve("my tools/plankton-$VERSION/bin/plankton")
    }

    def 'the archive runs a new case through a link, and says nothing about Java'() {
        given:
        succeed(outside, 'unzip', '-q', HOME.resolve("dsl/target/plankton-${VERSION}.zip"), '-d', 'my tools')
        def link = Files.createSymbolicLink(work.resolve('link'), work.relativize(installed))

        when:
        succeed(work, link, 'new', 'first case', '--from', 'poiseuille')
        succeed(work, link, 'new', 'bead')
        def log = succeed(work, link, 'run', 'first case.groovy', '-p', 'across=20')

        then:
        log =~ /centre speed .* ok/
        !(log =~ /(?i)warning/)
        work.resolve('out').toFile().listFiles()*.list().flatten() == ['001']
        Files.walk(outside.resolve('cache')).anyMatch { it.fileName.toString().startsWith('classes.') }
    }

    def 'SIGTERM stops a run cleanly, and --resume finds it'() {
        given:
        work.resolve('waiting.groovy').text = work.resolve('bead.groovy').text + '''
            observe { run -> if (run.time > 0) { new File('started').text = '' } }
            time { end 1e5; stopWhen { new File('enough').exists() } }
            output { sample 0.1 }'''
        def run = start(work, installed, 'run', 'waiting.groovy')
        while (run.alive && !Files.exists(work.resolve('started'))) {
            sleep(50)
        }

        when:
        run.toHandle().destroy()

        then:
        run.inputStream.text.contains('stopped at t')
        run.waitFor() == 143
        summary('out/waiting/001').status == 'stopped'

        when:
        def steps = summary('out/waiting/001').steps
        Files.createFile(work.resolve('enough'))
        succeed(work, installed, 'run', 'waiting.groovy', '--resume')

        then:
        summary('out/waiting/001').with { [it.status, it.steps] } == ['finished', steps + 1]
    }

    def 'a clone builds once for two launches at the same moment, and again only when a source changes'() {
        given: 'a repository of the working tree as it is now'
        def origin = outside.resolve('origin')
        ['pom.xml', '.mvn', '.gitattributes', 'scripts', 'cases', 'engine/pom.xml', 'engine/src/main', 'dsl/pom.xml', 'dsl/src/main', 'dsl/src/dist'].each {
            succeed(HOME, 'cp', '-R', it, Files.createDirectories(origin.resolve(it).parent))
        }
        [['init'], ['add', '.'], ['-c', 'user.name=test', '-c', 'user.email=test@localhost', 'commit', '-m', 'Test']].each { succeed(origin, 'git', *it) }
        succeed(outside, 'git', 'clone', origin.toUri(), 'my clone')
        def launcher = Files.createSymbolicLink(work.resolve('cloned'), outside.resolve('my clone/scripts/plankton'))
        def withoutCache = ['env', 'PLANKTON_CACHE=/dev/null', launcher]

        when:
        def launches = ['a', 'b'].collect { start(work, *withoutCache, 'run', 'bead.groovy', '-p', 'end=0.1', '-p', 'spacing=3mm', '--out', it) }
        def logs = launches*.inputStream*.text

        then:
        launches*.waitFor() == [0, 0]
        logs.any { it.contains('Building') }
        work.resolve('a/bodies.csv').text == work.resolve('b/bodies.csv').text
        !succeed(work, *withoutCache, '--version').contains('Building')

        when:
        outside.resolve('my clone/engine/src/main/java/Broken.java').text = 'class {'
        def broken = start(work, *withoutCache, '--version')

        then:
        broken.inputStream.text.contains('Broken.java')
        broken.waitFor() == 3

        cleanup:
        Files.deleteIfExists(outside.resolve('my clone/engine/src/main/java/Broken.java'))
    }

    def "after mvn install, another project builds the manual's plugin against the engine, and a case uses its jar"() {
        given: 'a version of its own, so that no installed Plankton is replaced'
        def version = "0-test-${ProcessHandle.current().pid()}"
        def repository = Path.of(System.getProperty('maven.repository'))
        def maven = ['mvn', '--batch-mode', '--quiet', "-Dmaven.repo.local=$repository", '-Dquick', '-Dmaven.test.skip']
        def clone = outside.resolve('my clone')
        ['.', 'engine', 'dsl'].collect { clone.resolve("$it/pom.xml") }.each { it.text = it.text.replaceFirst("<version>$VERSION<", "<version>$version<") }
        succeed(clone, *maven, '--projects', 'engine', '--also-make', 'install')

        and:
        def manual = HOME.resolve('docs/plugins.md').getText('UTF-8')
        def lab = outside.resolve('my lab')
        Files.createDirectories(lab.resolve('src/main/java/lab')).resolve('Tether.java').text = (manual =~ /(?s)```java\n(.*?)```/)[0][1]
        lab.resolve('pom.xml').text = InstallIT.getResource('plugin-pom.xml').text.replace('ENGINE_VERSION', version)
        work.resolve('tethered.groovy').text = work.resolve('bead.groovy').text + (manual =~ /(?s)```groovy\n(import lab.*?)```/)[0][1]

        when:
        succeed(lab, *maven, 'package')
        succeed(work, installed, 'run', 'tethered.groovy', '-p', 'end=0.1', '-p', 'spacing=3mm', '--classpath', lab.resolve('target/lab-1.jar'))
        def (header, first) = work.resolve('out/tethered/001/bodies.csv').readLines()*.split(',')*.toList()

        then:
        Math.abs((first[header.indexOf('Tether.fx')] as double) + 0.01 * 0.02) < 1e-15

        cleanup:
        ['plankton-parent', 'plankton-engine'].each { repository.resolve("plankton/$it/$version").deleteDir() }
    }

    private Process start(Path directory, Object... command) {
        def builder = new ProcessBuilder(command*.toString()).directory(directory.toFile()).redirectErrorStream(true)
        builder.environment().put('PLANKTON_CACHE', outside.resolve('cache').toString())
        builder.start()
    }

    private String succeed(Path directory, Object... command) {
        def process = start(directory, command)
        def log = process.inputStream.text
        assert process.waitFor() == 0: "$command failed:\n$log"
        log
    }

    private Map summary(String folder) {
        new JsonSlurper().parse(work.resolve("$folder/summary.json")) as Map
    }
}
