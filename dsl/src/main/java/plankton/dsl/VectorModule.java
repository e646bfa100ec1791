package plankton.dsl;

/**
 * Makes the Vector API available to the engine. The usual {@code --add-modules} prints a warning at every start and
 * turns off much of class-data sharing, so the module is loaded the way the JDK loads its own optional ones. The
 * manifest opens that way.
 */
final class VectorModule {
    private static final String NAME = "jdk.incubator.vector";

    private VectorModule() {}

    /** Tells whether the module is there. Without it the engine uses its scalar kernels. */
    static boolean load() {
        if (ModuleLayer.boot().findModule(NAME).isPresent()) {
            return true;
        }
        try {
            Class.forName("jdk.internal.module.Modules")
                    .getMethod("loadModule", String.class)
                    .invoke(null, NAME);
            return true;
        } catch (ReflectiveOperationException e) {
            return false;
        }
    }
}
