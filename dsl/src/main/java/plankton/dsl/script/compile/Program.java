package plankton.dsl.script.compile;

import java.util.List;
import java.util.Map;

/**
 * The compiled files of a case.
 *
 * @param classes the byte code of each class
 * @param scripts for each unit that has statements or methods, the name of its class
 */
public record Program(Map<String, byte[]> classes, Map<String, String> scripts, List<Finding> findings) {
    /** A loader of the classes, which are defined when first used. */
    public ClassLoader loader(ClassLoader parent) {
        return new ClassLoader(parent) {
            @Override
            protected Class<?> findClass(String name) throws ClassNotFoundException {
                byte[] code = classes.get(name);
                if (code == null) {
                    throw new ClassNotFoundException(name);
                }
                return defineClass(name, code, 0, code.length);
            }
        };
    }
}
