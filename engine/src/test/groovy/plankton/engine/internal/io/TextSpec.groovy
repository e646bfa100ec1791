package plankton.engine.internal.io

import java.nio.file.Path
import spock.lang.Specification
import spock.lang.TempDir

class TextSpec extends Specification {
    static final List<String> NAMES = ['a,b', 'say "hi"', '=1+1', '-2', '@x', "'quoted", '../up', '<b>&', 'two\nlines', ' pad ', 'сила', '力', '%41', 'A']

    @TempDir
    Path folder

    def 'a name becomes one harmless file name: #name'() {
        expect:
        FileNames.safe(name) == file

        where:
        name          | file
        'centre line' | 'centre line'
        'y-0.5'       | 'y-0.5'
        '../up'       | '%2E.%2Fup'
        '..'          | '%2E%2E'
        '-rf'         | '%2Drf'
        'a\\b:c'      | 'a%5Cb%3Ac'
        'é'           | '%C3%A9'
        'NUL'         | '%4EUL'
        '%41'         | '%2541'
    }

    def 'long names stay short and distinct'() {
        given:
        def files = ['a', 'b'].collect { FileNames.safe('力' * 150 + it) }

        expect:
        files*.length() == [120, 120]
        files[0] != files[1]
    }

    def 'any name comes back from a table, as a column and as a cell'() {
        given:
        def file = folder.resolve('table.csv')
        AtomicFile.write(file, Csv.header(['time', 'body'] + NAMES) + NAMES.collect { Csv.row(0.5, it, [1.5] * NAMES.size() as double[]) }.join())

        when:
        def table = Table.read(file, true)

        then:
        table.columns().drop(2) == NAMES
        table.byName().keySet().toList() == NAMES
        table.byName()['=1+1'].numbers('a,b') == [1.5] as double[]
    }

    def 'no text starts a cell as a formula does'() {
        expect:
        ['=A1', '+1', '-1', '@SUM(A1)', '\t=1', '=1,2'].every { Csv.text(it) ==~ /(?s)"?'.*/ }
    }

    def 'numbers read back exactly, and what is not a number leaves its cell empty'() {
        given:
        def file = folder.resolve('table.csv')
        AtomicFile.write(file, Csv.header(['a', 'b', 'c']) + Csv.row(Math.PI * 1e-20, Double.NaN, Double.POSITIVE_INFINITY) + '1.0,2.')

        when:
        def table = Table.read(file, false)

        then: 'the torn last row is left out'
        table.numbers('a') == [Math.PI * 1e-20] as double[]
        file.toFile().readLines()[1].endsWith(',,')
    }
}
