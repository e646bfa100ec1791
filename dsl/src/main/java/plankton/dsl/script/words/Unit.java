package plankton.dsl.script.words;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** The units that can follow a number. */
public enum Unit {
    CM(-2),
    MM(-3),
    UM(-6),
    NM(-9),
    MS(-3),
    PERCENT(-2),
    DEG(0);

    private final int exponent;
    private final double perWhole;

    Unit(int exponent) {
        this.exponent = exponent;
        this.perWhole = Math.pow(10, -exponent);
    }

    public static Optional<Unit> labelled(String label) {
        return Arrays.stream(values())
                .filter(unit -> unit.label().equals(label))
                .findFirst();
    }

    public static List<String> labels() {
        return Arrays.stream(values()).map(Unit::label).toList();
    }

    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** The amount in SI units. The decimal point is moved, so that {@code 1.1.mm} is the same double as 0.0011. */
    public double times(double amount) {
        if (this == DEG) {
            return Math.toRadians(amount);
        }
        return amount == Math.rint(amount) || Double.isNaN(amount)
                ? amount / perWhole
                : BigDecimal.valueOf(amount).scaleByPowerOfTen(exponent).doubleValue();
    }
}
