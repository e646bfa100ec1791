package plankton.dsl.report;

import java.util.List;

/** The colour scales that pictures, plots and the player share. Colours are 0xRRGGBB. */
public enum Colours {
    /** Samples of viridis (van der Walt and Smith, CC0), whose lightness grows evenly. */
    RISING(0x440154, 0x472d7b, 0x3b528b, 0x2c728e, 0x21918c, 0x28ae80, 0x5ec962, 0xaddc30, 0xfde725),

    /** Blue below zero and red above. */
    SIGNED(0x1b3f8b, 0x3672b9, 0x74a9d8, 0xbcd7ea, 0xf5f3f0, 0xf6c7ad, 0xe98d6b, 0xc94a3d, 0x8c1526);

    /** For the lines of a plot; after Okabe and Ito, so that colour-blind readers tell them apart. */
    static final List<String> SERIES =
            List.of("#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#7a5195", "#555555");

    public static final int INK = 0x222a33;
    public static final int SOLID = 0xb9c0c8;

    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
    private final List<Integer> stops;

    Colours(Integer... stops) {
        this.stops = List.of(stops);
    }

    List<Integer> stops() {
        return stops;
    }

    /** A fraction beyond 0 or 1 takes the colour of that end. */
    public int at(double fraction) {
        double place = Math.max(0, Math.min(1, fraction)) * (stops.size() - 1);
        int below = Math.min(stops.size() - 2, (int) place);
        return mix(stops.get(below), stops.get(below + 1), place - below);
    }

    public static int mix(int from, int to, double share) {
        int weight = (int) (256 * share);
        int redBlue = ((from & 0xff00ff) * (256 - weight) + (to & 0xff00ff) * weight) >>> 8;
        int green = ((from & 0xff00) * (256 - weight) + (to & 0xff00) * weight) >>> 8;
        return (redBlue & 0xff00ff) | (green & 0xff00);
    }

    public static String css(int colour) {
        return "#" + Integer.toHexString(0x1000000 | colour).substring(1);
    }
}
