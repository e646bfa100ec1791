package plankton.bench

import java.nio.file.Path
import plankton.bench.kernels.Cloud
import plankton.bench.kernels.Loops
import spock.lang.Specification
import spock.lang.TempDir

class BenchSpec extends Specification {
    static final Path HOME = Path.of(System.getProperty('plankton.home'))

    @TempDir
    Path folder

    def 'of runs with the errors #errors, number #counted is the first to count as within 0.3%'() {
        given:
        def steady = HOME.resolve('cases/reference/array_steady.csv').readLines()
        double reference = steady.find { it.startsWith('superficial velocity (Navier') }.split(',')[2] as double
        def rungs = errors.withIndex(1).collect { error, number ->
            Ladder.Rung.ofArray(1 / number, reference * (1 + error / 100), new Cost(number, number, 1), number)
        }

        expect:
        new Ladder('any', rungs).quickestWithin(0.003).map { it.cost().wall() as int }.orElse(null) == counted

        where:
        errors                  | counted
        [1, 0.299, 0.1]         | 2
        [0.01, -0.301, 0.2, 0]  | 3
        [0.01, 0.1, -0.4]       | null
    }

    def 'two codes are compared by the quickest run of each within the error, and only if both reach it'() {
        given:
        def rung = { error, seconds -> new Ladder.Rung(1, error, new Cost(seconds, seconds, 1), seconds - 1) }
        def ours = new Ladder('ours', [rung(0.02, 2), rung(-0.004, 6)])
        def theirs = new Ladder('theirs', [rung(0.009, 2), rung(0.0001, 3)])

        expect:
        FiniteElements.comparison('a', 0.01, ours, theirs) == ['a', '1%', '6', '2', '3', '5']
        FiniteElements.comparison('a', 0.001, ours, theirs) == ['a', '0.1%', 'not reached', '3', '', '']
    }

    def 'the launcher of a release that is #fault is refused before anything runs'() {
        given:
        def messages = new StringWriter()
        def bare = folder.resolve('bin/plankton').toFile()
        bare.parentFile.mkdir()
        bare.text = ''
        bare.executable = true

        expect:
        Bench.commandLine().setErr(new PrintWriter(messages)).execute('release', '--release', "$folder/$path", '--out', "$folder/out") == 2
        messages.toString().contains(words)

        where:
        fault           | path           | words
        'missing'       | 'nowhere'      | 'is not a program'
        'without cases' | 'bin/plankton' | 'are not in'
    }

    def 'a cost is read from GNU time, also after its remark on the exit status'() {
        expect:
        Cost.parse(['Command exited with non-zero status 1', '2.50 3.00 0.25 1000']) == new Cost(2.5, 3.25, 1024000)
    }

    def 'one missed bar fails a sheet, and shows in its table'() {
        given:
        def sheet = new Sheet('speed')
        sheet.bar('slow', '2', '3', false)
        sheet.bar('fast', '4', '3', true)

        expect:
        !sheet.meetsItsBars()
        sheet.markdown().readLines().takeRight(2) == ['| slow | 2 | 3 | MISSED |', '| fast | 4 | 3 | ok |']
    }

    def 'with the environment #environment, LAMMPS is said to be absent'() {
        given:
        def sheet = new Sheet('peers')

        expect:
        Peer.lammps(new Lab(HOME, folder, true, new PrintWriter(new StringWriter())), environment, sheet).empty
        sheet.markdown().contains("LAMMPS is absent: $reason")

        where:
        environment       | reason
        [:]               | 'LMP is not set'
        [LMP: 'nowhere']  | 'nowhere is not a program'
    }

    def 'an unknown section is refused before anything runs'() {
        given:
        def messages = new StringWriter()

        expect:
        Bench.commandLine().setErr(new PrintWriter(messages)).execute('accuracy', 'kernel', '--out', "$folder/out") == 2
        messages.toString().contains("There is no section 'kernel'")
        !folder.resolve('out').toFile().exists()
    }

    def 'the timed search finds about the pairs that the timed products visit'() {
        given:
        def loops = new Loops(across: 40)
        loops.build()
        def cloud = new Cloud(40)

        expect:
        Math.abs(loops.search() / cloud.pairs() - 1) < 0.15

        cleanup:
        loops.close()
        cloud.close()
    }
}
