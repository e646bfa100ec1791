package plankton.dsl.script.words;

/** What {@code /} and {@code **} compile to, so that neither gives a BigDecimal or an integer that can overflow. */
public final class Arithmetic {
    private Arithmetic() {}

    public static double divisor(double value) {
        return value;
    }

    public static double divisor(int value) {
        return value;
    }

    public static double divisor(long value) {
        return (double) value;
    }

    public static double divisor(Number value) {
        return value.doubleValue();
    }

    /** Other types keep the meaning that they give to {@code /}. */
    public static <T> T divisor(T value) {
        return value;
    }

    public static double power(Number base, Number exponent) {
        return Math.pow(base.doubleValue(), exponent.doubleValue());
    }

    public static double power(double base, double exponent) {
        return Math.pow(base, exponent);
    }
}
