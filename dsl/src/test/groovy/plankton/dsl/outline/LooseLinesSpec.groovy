package plankton.dsl.outline

class LooseLinesSpec extends OutlineSpecification {
    /** Each piece is a path of its own. A hole of radius 5 lies among them. */
    static String drawn(String pieces) {
        svg("<g fill='none' stroke='black'>${pieces.split(',').collect { "<path d='$it'/>" }.join()}<circle cx='30' cy='30' r='5'/></g>")
    }

    def '#what make one outline'() {
        expect:
        Math.abs(read('a.svg', drawn(pieces)).area / (area - 25 * Math.PI) - 1) < 2e-3
        warnings.size() == leftOut

        where:
        what                      | area                 | leftOut | pieces
        'lines and arcs'          | 1600 + 400 * Math.PI | 0       | 'M30 10H70,M30 50H70,M70 10a20 20 0 0 1 0 40,M30 10a20 20 0 0 0 0 40'
        'rounded ends'            | 3200                 | 0       | 'M10 10H90.02,M90 9.97V50,M90 50.03H10,M9.98 50V10'
        'lines drawn twice'       | 3200                 | 0       | 'M10 10H90,M90 10H10,M90 10V50H10,M10 50V10'
        'lines and a centre line' | 3200                 | 1       | 'M10 10H90V50,M10 10V50H90,M0 30H99'
    }

    def 'a hole does not pass for the body: #message'() {
        expect:
        refusal('a.svg', drawn(pieces)).startsWith('a.svg: ' + message)

        where:
        message                                                 | pieces
        'An outline is open between (10, 10) and (10, 15)'      | 'M10 10H90,M90 10V50H10V15'
        'An outline is open between (10, 10) and (10, 50)'      | 'M10 10H90V50H10'
        'Some lines enclose an area, but do not meet end to end' | 'M5 10H95,M5 50H95,M10 5V55,M90 5V55'
        'Some lines enclose an area, but do not meet end to end' | 'M10 10H90V49,M89.5 50H10V11'
        'Two of its outlines meet at'                           | 'M10 10H90V50,M10 10V50H90,M10 10L90 50'
        'Its lines cross or lie on each other at (50, 30)'      | 'M10 10L90 50V10,M90 10L10 50V10'
    }

    def 'loose lines around a filled arrowhead are not dropped'() {
        expect:
        refusal('a.svg', svg('<path d="M0 0h3v3z"/><g fill="none" stroke="red"><path d="M9 9H90V50"/><path d="M9 9V50H90"/></g>'))
                .contains('is a bare outline among filled figures')
    }
}
