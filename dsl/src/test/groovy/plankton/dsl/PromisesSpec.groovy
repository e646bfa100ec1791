package plankton.dsl

import java.nio.file.Path
import plankton.dsl.script.words.Scope
import spock.lang.Specification

class PromisesSpec extends Specification {
    static final Path RELEASES = Path.of(System.getProperty('plankton.home'), 'dsl/src/test/releases')

    def 'all that release #release promised still holds'() {
        given:
        def kept = Promises.all()

        expect:
        promised(release).size() > 500
        promised(release).findAll { !kept.contains(it) } == []

        where:
        release << RELEASES.toFile().list()
    }

    def "the words that the first release lacked, and no others, yield to the user's names"() {
        given:
        def first = promised('1.0.0')

        expect:
        Scope.values().collectMany { scope ->
            scope.names().findAll { name -> scope.yields(name) == first.any { it.startsWith("word ${scope.label()} $name ") } }
        } == []
    }

    private static List<String> promised(String release) {
        RELEASES.resolve("$release/promises.txt").readLines('UTF-8')
    }
}
