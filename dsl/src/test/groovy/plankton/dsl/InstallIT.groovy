package plankton.dsl

import groovy.json.JsonSlurper
import java.nio.file.Files
import java.nio.file.Path
import java.util.concurrent.TimeUnit
import spock.lang.Shared
import spock.lang.Stepwise
import spock.lang.Timeout

/** Plankton as an archive, and as a Maven dependency. */
@Stepwise
@Timeout(value = 10, unit = TimeUnit.MINUTES)
class InstallIT extends InstalledSpecification {
    static final String VERSION = System.getProperty('plankton.version')

    @Shared
    Path installed

    def setupSpec() {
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

        and: 'the runs from which the launcher records those classes work'
        succeed(Files.createDirectories(outside.resolve('warm-up')), 'env', 'JAVA_OPTS=-Dplankton.warmUp=true', installed,
                installed.resolveSibling('../lib/warm-up.groovy')).count('results in') == 2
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

    def "after mvn install, another project builds the manual's plugin against the engine, and a case uses its jar"() {
        given: 'a version of its own, so that no installed Plankton is replaced'
        def version = "0-test-${ProcessHandle.current().pid()}"
        def repository = Path.of(System.getProperty('maven.repository'))
        def maven = ['mvn', '--batch-mode', '--quiet', "-Dmaven.repo.local=$repository", '-Dquick', '-Dmaven.test.skip']
        def clone = copyOfSources('my clone')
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
        succeed(work, installed, 'run', 'tethered.groovy', '-p', 'end=0.1', '-p', 'accuracy=0.05', '--classpath', lab.resolve('target/lab-1.jar'))
        def (header, first) = work.resolve('out/tethered/001/bodies.csv').readLines()*.split(',')*.toList()

        then:
        Math.abs((first[header.indexOf('Tether.fx')] as double) + 0.01 * 0.02) < 1e-15

        cleanup:
        ['plankton-parent', 'plankton-engine'].each { repository.resolve("plankton/$it/$version").deleteDir() }
    }

    private Map summary(String folder) {
        new JsonSlurper().parse(work.resolve("$folder/summary.json")) as Map
    }
}
