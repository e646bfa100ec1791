package plankton.dsl.outline

import java.nio.file.Files
import java.nio.file.Path
import plankton.engine.geometry.Shape
import spock.lang.Specification
import spock.lang.TempDir

abstract class OutlineSpecification extends Specification {
    @TempDir
    Path folder

    List<String> warnings = []

    static byte[] sample(String name) {
        OutlineSpecification.getResource("/outlines/$name").bytes
    }

    static String svg(String content) {
        "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 100 100'>\n$content</svg>"
    }

    Shape read(String name, String text) {
        read(name, text.getBytes('UTF-8'))
    }

    Shape read(String name, byte[] bytes) {
        Outlines.read(Files.write(folder.resolve(name), bytes), warnings.&add)
    }

    String refusal(String name, content) {
        try {
            "no refusal, but ${read(name, content)}"
        } catch (IllegalArgumentException error) {
            error.message
        }
    }
}
