package plankton.dsl.study;

import java.util.OptionalDouble;
import plankton.dsl.script.words.Parameters;

/**
 * What {@code find} is asked.
 *
 * @param level NaN unless the goal is a crossing
 * @param within as typed; null for the default
 */
public record Question(Goal goal, String metric, double level, String within) {
    private static final double DEFAULT_SHARE = 1e-3;
    private static final double LEAST_SHARE = 1e-9;

    public enum Goal {
        CROSSING,
        MAXIMUM,
        MINIMUM
    }

    /** From a condition as typed after {@code --where}. */
    public static Question where(String condition, String within) {
        int sign = condition.lastIndexOf('=');
        OptionalDouble level = Parameters.parseNumber(condition.substring(sign + 1));
        if (sign < 1 || level.isEmpty()) {
            throw new IllegalArgumentException(
                    "--where " + condition + ": give a metric and a number, as in --where 'drag=2.5'.");
        }
        return new Question(Goal.CROSSING, condition.substring(0, sign).strip(), level.getAsDouble(), within);
    }

    public static Question extreme(Goal goal, String metric, String within) {
        return new Question(goal, metric, Double.NaN, within);
    }

    /** In the units of the parameter. */
    double tolerance(double range) {
        if (within == null) {
            return DEFAULT_SHARE * range;
        }
        boolean isShare = within.endsWith("%") || within.endsWith("percent");
        double tolerance = Parameters.parseNumber(within).orElse(0) * (isShare ? range : 1);
        if (!(tolerance >= LEAST_SHARE * range)) {
            throw new IllegalArgumentException("--within " + within + ": give a share of the range, as in 1%, or a"
                    + " distance, as in 0.05 or 2mm. The least is a billionth of the range.");
        }
        return tolerance;
    }
}
