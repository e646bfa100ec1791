package plankton.dsl.cli;

import plankton.engine.Result;

/** What the process returns. */
public final class ExitStatus {
    public static final int DONE = 0;

    /** An {@code expect} was missed. */
    public static final int MISSED = 1;

    /** The case or the command is wrong. */
    public static final int INVALID = 2;

    /** The run broke down or could not write. */
    public static final int FAILED = 3;

    /** By Ctrl-C. After SIGTERM the JVM makes it 143. */
    public static final int INTERRUPTED = 130;

    private ExitStatus() {}

    public static int of(Result result) {
        return switch (result.status()) {
            case DIVERGED -> FAILED;
            case STOPPED -> INTERRUPTED;
            case FINISHED, STEADY -> result.expectationsMet() ? DONE : MISSED;
        };
    }
}
