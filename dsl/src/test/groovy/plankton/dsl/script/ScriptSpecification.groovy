package plankton.dsl.script

import java.nio.file.Files
import java.nio.file.Path
import plankton.engine.geometry.Vec
import plankton.engine.model.Case
import plankton.engine.plugin.BodyView
import spock.lang.Specification
import spock.lang.TempDir

/** Loads scripts from a temporary folder. */
abstract class ScriptSpecification extends Specification {
    static final Path HOME = Path.of(System.getProperty('plankton.home')).normalize()

    /** A valid case in four lines. What follows it adds to it or overrides it. */
    static final String BASE = '''domain { size 1, 1 }
fluid { density 1000; kinematicViscosity 1e-3 }
resolution { spacing 0.05 }
time { end 1 }
'''
    static final String DISK = "body('disk') { shape circle(0.1); at 0.5, 0.5 }\n"

    @TempDir
    Path folder

    Path write(String name, String text) {
        def file = folder.resolve(name)
        Files.createDirectories(file.parent)
        Files.writeString(file, text)
    }

    Case load(Map parameters = [:], String text) {
        CaseScript.load(write('case.groovy', BASE + text), parameters, []).model()
    }

    /** The value of an expression in a script, which passes it out as the data of a body. */
    def valueOf(String expression, String before = '', Map parameters = [:]) {
        load(parameters, "$before\nbody('b') { shape circle(0.1); at 0.5, 0.5; data value: ($expression) }").bodies()[0].data().value
    }

    static BodyView bodyView(Map state) {
        def values = [position: Vec.ZERO, velocity: Vec.ZERO, angle: 0d, mass: 1d, data: [:]] + state
        def methods = values.collectMany { key, value -> [[key, { -> value }], ["get${key.capitalize()}".toString(), { -> value }]] }
        (methods.collectEntries() + [separationTo: { other -> other.position() - values.position }]) as BodyView
    }
}
