package plankton.dsl.run;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Consumer;
import plankton.dsl.script.mistakes.Sources;

/** Makes a call of {@code System.exit} in a case a failure of that case. Left alone, it could pass for success. */
public final class ExitTrap {
    private static final int FAILED = 3;

    private static final Thread HOOK = new Thread(ExitTrap::spring, "exit trap");
    private static volatile Consumer<StackTraceElement[]> explanation = ExitTrap::explainPlainly;

    private ExitTrap() {}

    public static void set() {
        Runtime.getRuntime().addShutdownHook(HOOK);
    }

    /** For Plankton's own exit. After a signal the process is ending already, and keeps the signal's status. */
    public static void exit(int status) {
        explanation = null;
        System.exit(status);
    }

    /** Whether the process is ending for that reason, and not for a signal. */
    public static boolean exitWasCalled() {
        return stackOfCaller().isPresent();
    }

    static void explainWith(Consumer<StackTraceElement[]> better) {
        explanation = better;
    }

    /** Other hooks may wait for the code that failed, so none is waited for. */
    static void haltAfter(Runnable lastAct) {
        try {
            lastAct.run();
        } finally {
            System.out.flush();
            Runtime.getRuntime().halt(FAILED);
        }
    }

    private static void spring() {
        Consumer<StackTraceElement[]> explain = explanation;
        if (explain != null) {
            stackOfCaller().ifPresent(stack -> haltAfter(() -> explain.accept(stack)));
        }
    }

    private static void explainPlainly(StackTraceElement[] stack) {
        System.err.println("The case called System.exit"
                + Arrays.stream(stack)
                        .filter(frame -> (Sources.CLASS_PREFIX + "0.groovy").equals(frame.getFileName()))
                        .findFirst()
                        .map(frame -> ", from line " + frame.getLineNumber() + " of its script.")
                        .orElse("."));
    }

    private static Optional<StackTraceElement[]> stackOfCaller() {
        return Thread.getAllStackTraces().values().stream()
                .filter(stack -> calls(stack, Runtime.class) && !calls(stack, ExitTrap.class))
                .findFirst();
    }

    private static boolean calls(StackTraceElement[] stack, Class<?> type) {
        return Arrays.stream(stack)
                .anyMatch(frame -> frame.getClassName().equals(type.getName())
                        && frame.getMethodName().equals("exit"));
    }
}
