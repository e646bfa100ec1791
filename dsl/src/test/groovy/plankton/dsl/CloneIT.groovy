package plankton.dsl

import java.nio.file.Files
import java.util.concurrent.TimeUnit
import spock.lang.Timeout

@Timeout(value = 10, unit = TimeUnit.MINUTES)
class CloneIT extends InstalledSpecification {
    def 'a clone builds once for two launches at the same moment, and again only when a source changes'() {
        given: 'a repository of the working tree as it is now'
        def origin = copyOfSources('origin')
        [['init'], ['add', '.'], ['-c', 'user.name=test', '-c', 'user.email=test@localhost', 'commit', '-m', 'Test']].each { succeed(origin, 'git', *it) }
        succeed(outside, 'git', 'clone', origin.toUri(), 'my clone')
        Files.copy(HOME.resolve('dsl/src/main/resources/plankton/dsl/cli/starter.groovy'), work.resolve('bead.groovy'))
        def launcher = Files.createSymbolicLink(work.resolve('cloned'), outside.resolve('my clone/scripts/plankton'))
        def withoutCache = ['env', 'PLANKTON_CACHE=/dev/null', launcher]

        when:
        def launches = ['a', 'b'].collect { start(work, *withoutCache, 'run', 'bead.groovy', '-p', 'end=0.1', '-p', 'accuracy=0.05', '--out', it) }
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
    }
}
