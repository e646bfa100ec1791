package plankton.dsl.script;

import groovy.lang.Closure;
import java.beans.Introspector;
import org.codehaus.groovy.runtime.InvokerHelper;
import plankton.dsl.script.words.Draft;

/**
 * Starts Groovy's runtime on another thread, since that takes as long as everything else before the first step. Its
 * classes initialise each other in circles, so no other thread may touch them until it is done.
 */
public final class GroovyStart {
    private static volatile Thread starter;

    private GroovyStart() {}

    /** For the first line of a program that will load a script. */
    public static void begin() {
        Thread thread = new Thread("groovy-start") {
            @Override
            public void run() {
                // For each class that Groovy meets, Java would search every jar for a BeanInfo in a package of the
                // JDK's.
                Introspector.setBeanInfoSearchPath(new String[0]);
                InvokerHelper.getMetaClass(ScriptBase.class);
                InvokerHelper.getMetaClass(Closure.class);
                InvokerHelper.getMetaClass(Draft.class);
            }
        };
        thread.setDaemon(true);
        thread.start();
        starter = thread;
    }

    static void await() {
        try {
            if (starter != null) {
                starter.join();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
