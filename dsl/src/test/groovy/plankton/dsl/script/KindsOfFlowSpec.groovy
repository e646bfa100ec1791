package plankton.dsl.script

import plankton.dsl.script.mistakes.ScriptException

class KindsOfFlowSpec extends ScriptSpecification {
    def '#text is creeping: #creeping, and ends at #end'() {
        when:
        def c = load(text)

        then:
        [c.fluid().creeping, c.time().steady, c.time().end()] == [creeping, end == 0, end as double]

        where:
        text                                                         | creeping | end
        'fluid { creeping(); initialVelocity 1, 0 }'                 | true     | 1
        'fluid { creeping }; time { steady }'                        | true     | 0
        'time { stopWhenSteady 1e-3 }; time { steady() }'            | false    | 0
        'time { steady() }; time { end 3 }'                          | false    | 3
        'time { steady() }; output { every 1e-9 }'                   | false    | 0
        'def stokes() { creeping() }; fluid { stokes() }'            | true     | 1
        'def stokes = { creeping() }; fluid stokes'                  | true     | 1
        "def steady = param('s', true); time { if (steady) steady() }" | false    | 0
        'creeping = true; fluid { if (creeping) creeping() }'        | true     | 1
    }

    def '#text is a mistake at its line'() {
        when:
        load(text)

        then:
        def refusal = thrown(ScriptException)
        def mistakes = refusal.mistakes()
        mistakes*.place()*.line() == [5]
        mistakes[0].message().contains(words)

        where:
        text                                                              | words
        'time { steady(); end 1 }'                                        | '`steady()` or `end`'
        'time { stopWhen { true }; steady() }'                            | '`steady()` or `stopWhen`'
        'time { steady() }; time { stopWhenSteady 1e-3 }'                 | 'steady() or stopWhenSteady'
        "time { steady() }; numerics { scheme 'predictor-corrector' }"    | 'can only step through time'
        "fluid { creeping() }; numerics { scheme 'predictor-corrector' }" | 'needs inertia'
        'fluid { creeping() }; numerics { soundSpeed 1 }'                 | 'Sound needs inertia'
        'fluid { creeping true }'                                         | 'Write `creeping()`'
        'fluid { creeping = true }'                                       | 'Write `creeping()`'
        'fluid { steady() }'                                              | 'belongs in `time { }`'
        'creeping()'                                                      | 'belongs in `fluid { }`'
        'fluid { stokes() }'                                              | 'Did you mean `creeping`?'
        'time { stedy() }'                                                | 'Did you mean `steady`?'
    }
}
