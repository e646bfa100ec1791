package plankton.dsl.cli

import java.nio.file.Path
import plankton.engine.internal.io.Layout
import plankton.engine.internal.results.SummaryJson
import spock.lang.Specification

class StoredSummarySpec extends Specification {
    static final String RELEASED = Path.of(System.getProperty('plankton.home'), 'dsl/src/test/releases/1.0.0/results/summary.json').getText('UTF-8')

    def 'a released summary is written again to the letter, with the new counts and no error bars'() {
        expect:
        rewritten(RELEASED) == RELEASED.replaceFirst(/("totalMass": .*)/, '$1,\n    "solves": 0,\n    "iterations": 0')
                .replace('  "expectations"', '  "errors": {},\n  "expectations"')
    }

    def 'null is a number without a value, and a count stays whole'() {
        given:
        def text = rewritten(RELEASED).replace('"samples": 10.0', '"samples": null').replace('"end": 0.2', '"count": 40')

        expect:
        SummaryJson.parse(text, Layout.FORMAT).metric('samples').naN
        rewritten(text) == text
    }

    def 'so are the fields that only a failure and an expect fill'() {
        given:
        def text = rewritten(RELEASED).replace('"finished",', '"diverged",\n  "failure": "It broke.",')
                .replace('"expectations": []', '"expectations": [\n    {"name":"a","reference":1.0,"tolerance":0.1,"value":null,"met":false}\n  ]')

        expect:
        rewritten(text) == text
    }

    private static String rewritten(String text) {
        SummaryJson.text(SummaryJson.parse(text, Layout.FORMAT))
    }
}
