package plankton.dsl.outline

import java.nio.file.Files

class MeasuredSpec extends OutlineSpecification {
    def 'a signal is read from a table with #form'() {
        when:
        def curve = table(text).curve(time, speed)

        then:
        [curve.arguments().toList(), curve.values().toList()] == [[0d, 1.5d, 2d], [-1d, 2.25d, 1200d]]
        warnings == []

        where:
        form                        | time       | speed          | text
        'commas'                    | 't'        | 'v'            | 't,v\n0,-1\n1.5,2.25\n2,1.2e3\n'
        'blanks after commas'       | 't'        | 'v'            | 't, v\r\n0, -1\r\n1.5, 2.25\r\n2, 1200'
        'decimal commas and titles' | 'time (s)' | 'v (\u03BCm/s)' | 'Log, channel 2\n\ntime (s);v (\u00B5m/s)\n0;\u22121\n1,5;2,25\n2;1.200\n'
        'quoted decimal commas'     | 't, s'     | 'v'            | '"t, s","v"\n"0","-1"\n"1,5","2,25"\n"2","1200"\n'
        'settings and units'        | 'Time'     | 'Speed'        | 'Rate\t1000\nGain\t2\nTime\tSpeed\ns\tum/s\n0\t-1\n1.5\t2.25\n2\t1200\nEnd of data\n'
        'aligned columns'           | 'time (s)' | 'v [m/s]'      | 'time (s) v [m/s]\n  0    -1\n  1.5   2.25\n  2    1200\n'
        "NumPy's header"            | 't'        | 'v'            | '# by hand\n# t, v\n0.0e+00 -1.0e+00\n1.5e+00 2.25e+00\n2.0e+00 1.2e+03\n'
        'no header'                 | 'A'        | 'B'            | '0,-1\n1.5,2.25\n2,1200\n'
        "pandas' index"             | 't'        | 'v'            | ',t,v\n0,0,-1\n1,1.5,2.25\n2,2,1200\n'
        "R's row names"             | 't'        | 'v'            | '"t" "v"\n"1" 0 -1\n"2" 1.5 2.25\n"3" 2 1200\n'
        'falling times'             | 't'        | 'v'            | 't,v\n2,1200\n1.5,2.25\n0,-1\n'
        'a column that starts late' | 't'        | 'v'            | 't,v,note\n-1,,\n0,-1,go on\n1.5,2.25,\n2,1200,"a, b"\n3,NaN,\n,,\n'
    }

    def 'cells hold numbers, texts or nothing'() {
        when:
        def read = table('name;radius;Sample #2\n5 \u00B5m post;2,5;\nTotal;3;1\n')

        then:
        (0..1).collect { k -> read.names().collect { read.value(k, it) } } == [['5 \u00B5m post', 2.5d, null], ['Total', 3d, 1d]]
        warnings.size() == 1 && warnings[0].startsWith('log.csv:3: This line looks like a summary')
    }

    def 'a table with #fault is refused'() {
        when:
        table(text).curve('t', 'v')

        then:
        def failure = thrown(IllegalArgumentException)
        failure.message.with { it.startsWith("log.csv$line: ") && it.contains(cause) }

        where:
        fault                        | text                                 || line | cause
        'commas that mean two things' | 't,v\n0,5,1,5\n1,5,2,5\n'           || ':1' | 'decimal commas only with semicolons'
        'one decimal comma'          | 't,v\n0,1\n1,2,5\n2,3\n3,4\n'        || ':3' | 'If commas are decimal marks'
        'thousands or decimals'      | 't\tv\n0\t1,234\n1\t2,500\n'         || ':2' | 'decimals or thousands'
        'two decimal marks'          | 't;v\n0;1,5\n1;2.25\n'               || ':3' | 'decimal mark'
        'a slip in the first row'    | 't,v\n0,1O\n1,2\n2,3\n'              || ':2' | "'1O' is none"
        'a second table'             | 't,v\n0,1\n1,2\nt,v\n2,3\n'          || ':4' | 'one table in a file'
        'a total'                    | 't,v\n0,1\n1,2\nSum,3\n'             || ':4' | 'start it with #'
        'a hole'                     | 't,v\n0,1\n1,\n2,3\n'                || ':3' | "'v' has no number here"
        'a hole between blanks'      | 't v\n0 1\n1\n2 3\n'                 || ':3' | 'Write NaN'
        'a repeated time'            | 't,v\n0,1\n1,2\n1,3\n'               || ':4' | 'two values'
        'a repeated name'            | 't,v,v\n0,1,1\n1,2,2\n'              || ':1' | "Two columns are named 'v'"
        'other names'                | 't,V\n0,1\n1,2\n'                    || ''   | "It has 't', 'V'."
        'no rows'                    | 't,v\n'                              || ''   | 'no numbers'
        'too many lines'             | 't,v\n' + '1,2\n' * 2_000_000        || ''   | 'the limit is 2,000,000'
    }

    def 'a table that is longer than its sample is read to its end'() {
        when:
        def read = table('t;v\n' + (0..<3000).collect { "$it;${it < 2999 ? 1 : '0,5'}\n" }.join())

        then:
        [read.size(), read.value(2999, 'v')] == [3000, 0.5d]
    }

    private Measured table(String text) {
        Measured.read(Files.writeString(folder.resolve('log.csv'), text), warnings.&add)
    }
}
