package plankton.dsl.outline

import java.nio.file.Files
import java.nio.file.Path
import plankton.engine.geometry.Shape
import spock.lang.Specification
import spock.lang.TempDir

abstract class OutlineSpecification extends Specification {
    @TempDir
    Path folder

    static byte[] sample(String name) {
        OutlineSpecification.getResource("/outlines/$name").bytes
    }

    Shape read(String name, String text) {
        read(name, text.getBytes('UTF-8'))
    }

    Shape read(String name, byte[] bytes) {
        Outlines.read(Files.write(folder.resolve(name), bytes))
    }

    String refusal(String name, content) {
        try {
            "no refusal, but ${read(name, content)}"
        } catch (IllegalArgumentException error) {
            error.message
        }
    }
}
