package plankton.dsl.study;

import java.util.regex.Pattern;

/** A command of Slurm is missing or has failed. The message holds its own words, which are all that tells why. */
final class SlurmRefusal extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    private static final Pattern OWN_LIMIT = Pattern.compile("MaxSubmitJob(PerUser)?Limit");
    private static final Pattern ANY_LIMIT =
            Pattern.compile("SubmitJob|queue full|temporarily (unable to accept|unavailable)");
    private static final Pattern NO_ANSWER = Pattern.compile(
            "(?i)timed out|unable to contact|zero bytes|connection (refused|reset)|standby mode|transport endpoint");

    SlurmRefusal(String message) {
        super(message);
    }

    SlurmRefusal(String message, Throwable cause) {
        super(message, cause);
    }

    boolean isMissingCommand() {
        return getCause() != null;
    }

    /** The user, the account or the cluster has as many jobs as it may. */
    boolean isFullQueue() {
        return ANY_LIMIT.matcher(getMessage()).find();
    }

    /** The limit counts the jobs of this user alone. */
    boolean isOwnLimit() {
        return OWN_LIMIT.matcher(getMessage()).find();
    }

    boolean isOversizedArray() {
        return getMessage().contains("Invalid job array specification");
    }

    boolean isAboutMemory() {
        return getMessage().matches("(?is).*(memory|--mem\\b).*");
    }

    /** The controller was busy or away, and may have acted all the same. */
    boolean isUnanswered() {
        return NO_ANSWER.matcher(getMessage()).find();
    }
}
