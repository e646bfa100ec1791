package plankton.dsl.cli

import groovy.json.JsonSlurper
import plankton.dsl.Main
import plankton.dsl.script.ScriptSpecification

/** Runs commands in this process. */
abstract class CommandSpecification extends ScriptSpecification {
    /** A bead at rest in a box, for a few steps. */
    static final String SMALL = '''domain { size 0.1, 0.1 }
fluid { density 1000; kinematicViscosity 1e-4 }
body('bead') { shape circle(12.mm); at 0.05, 0.05 }
resolution { spacing param('spacing', 5.mm) }
time { end param('end', 0.04) }
numerics { step 0.01 }
'''

    String out
    String err

    int plankton(Object... arguments) {
        def (results, messages) = [new StringWriter(), new StringWriter()]
        int status = Main.execute(new PrintWriter(results), new PrintWriter(messages), arguments*.toString() as String[])
        out = results
        err = messages
        status
    }

    /** Runs the small case with some more lines, into the folder `results`. */
    int runWith(String lines, Object... options) {
        plankton('run', write('case.groovy', SMALL + lines), '--out', folder.resolve('results'), *options)
    }

    Map summary() {
        new JsonSlurper().parse(folder.resolve('results/summary.json')) as Map
    }
}
