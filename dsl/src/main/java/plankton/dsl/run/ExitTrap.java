package plankton.dsl.run;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import plankton.dsl.script.mistakes.Sources;

/** Makes a call of {@code System.exit} in a case a failure of that case. Left alone, it could pass for success. */
public final class ExitTrap {
    private static final int FAILED = 3;

    private static final Thread HOOK = new Thread(ExitTrap::spring, "exit trap");

    /** By the thread that began each run, as several may share the process. */
    private static final Map<Thread, Consumer<StackTraceElement[]>> EXPLANATIONS = new ConcurrentHashMap<>();

    private static volatile boolean disarmed;

    private ExitTrap() {}

    public static void set() {
        Runtime.getRuntime().addShutdownHook(HOOK);
    }

    /** For Plankton's own exit. After a signal the process is ending already, and keeps the signal's status. */
    public static void exit(int status) {
        disarmed = true;
        System.exit(status);
    }

    /** Whether the process is ending for that reason, and not for a signal. */
    public static boolean exitWasCalled() {
        return caller().isPresent();
    }

    static void explainWith(Consumer<StackTraceElement[]> better) {
        EXPLANATIONS.put(Thread.currentThread(), better);
    }

    static void forget() {
        EXPLANATIONS.remove(Thread.currentThread());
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
        if (!disarmed) {
            caller().ifPresent(call ->
                    haltAfter(() -> explanationFor(call.getKey()).accept(call.getValue())));
        }
    }

    /** A thread that began no run is one of the workers of a run. */
    private static Consumer<StackTraceElement[]> explanationFor(Thread caller) {
        List<Consumer<StackTraceElement[]>> all = List.copyOf(EXPLANATIONS.values());
        return EXPLANATIONS.getOrDefault(caller, all.size() == 1 ? all.get(0) : ExitTrap::explainPlainly);
    }

    private static void explainPlainly(StackTraceElement[] stack) {
        System.err.println("The case called System.exit"
                + Arrays.stream(stack)
                        .filter(frame -> (Sources.CLASS_PREFIX + "0.groovy").equals(frame.getFileName()))
                        .findFirst()
                        .map(frame -> ", from line " + frame.getLineNumber() + " of its script.")
                        .orElse("."));
    }

    private static Optional<Map.Entry<Thread, StackTraceElement[]>> caller() {
        return Thread.getAllStackTraces().entrySet().stream()
                .filter(thread -> calls(thread.getValue(), Runtime.class) && !calls(thread.getValue(), ExitTrap.class))
                .findFirst();
    }

    private static boolean calls(StackTraceElement[] stack, Class<?> type) {
        return Arrays.stream(stack)
                .anyMatch(frame -> frame.getClassName().equals(type.getName())
                        && frame.getMethodName().equals("exit"));
    }
}
