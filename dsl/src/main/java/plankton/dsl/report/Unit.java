package plankton.dsl.report;

/** A unit with the prefix that keeps numbers short, such as mm/s. */
public record Unit(double size, String symbol) {
    private static final String PREFIXES = "afpn\u00B5m kMG";

    public static Unit suiting(double magnitude, String base) {
        int thousands = magnitude > 0 ? (int) Math.floor(Math.log10(magnitude * 2) / 3) : 0;
        int index = thousands + PREFIXES.indexOf(' ');
        if (thousands == 0 || index < 0 || index >= PREFIXES.length() || base.startsWith("1")) {
            return new Unit(1, base);
        }
        return new Unit(Math.pow(1000, thousands), PREFIXES.charAt(index) + base);
    }

    public String number(double value) {
        return Axis.label(value / size);
    }
}
