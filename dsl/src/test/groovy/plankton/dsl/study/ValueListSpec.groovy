package plankton.dsl.study

import spock.lang.Specification

class ValueListSpec extends Specification {
    def '#text is #values'() {
        expect:
        ValueList.parse('-p x', text) == values

        where:
        text                    | values
        'a,b c,=d'              | ['a', 'b c', '=d']
        '0.1..0.5:5'            | ['0.1', '0.2', '0.3', '0.4', '0.5']
        '-0.1..0.2:4'           | ['-0.1', '0', '0.1', '0.2']
        '3..1,10'               | ['3', '2', '1', '10']
        '1mm..2.mm:3'           | ['1mm', '1.5mm', '2mm']
        '0..90deg:3'            | ['0deg', '45deg', '90deg']
        '500um..1.5mm:3'        | ['0.0005', '0.001', '0.0015']
        '1e-6..1e-3:4:log'      | ['1e-6', '1e-5', '0.0001', '0.001']
        '"a,b","1..3",""'       | ['a,b', '1..3', '']
        '"say ""hi""",5" disk'  | ['say "hi"', '5" disk']
        '../up,a..b,C:/x..y:2'  | ['../up', 'a..b', 'C:/x..y:2']
    }

    def '#text is refused, with the reason'() {
        when:
        ValueList.parse('-p x', text)

        then:
        def refusal = thrown(IllegalArgumentException)
        refusal.message.startsWith("-p x=$text: ")
        refusal.message.contains(reason)

        where:
        text          | reason
        '1,,2'        | 'a value is missing'
        '1,'          | 'a value is missing'
        '"a,b'        | 'must end with one'
        '0.1..0.9'    | 'how many values'
        '0..1:1'      | 'the number of values'
        '0..1:0.1'    | 'the number of values'
        '1..3mm:3'    | 'both ends'
        '0..1:3:log'  | 'zero'
        '1..2:3:lin'  | 'only `log`'
    }

    def 'a number has one spelling however it is typed, and text keeps its own'() {
        expect:
        ['2.5mm', '2.5.mm', '2.5e-3', '0.00250'].collect { Value.of(it, true).text() }.unique() == ['0.0025']
        Value.of('45deg', true).number() == Math.toRadians(45)
        Value.of('007', false).text() == '007'
    }
}
