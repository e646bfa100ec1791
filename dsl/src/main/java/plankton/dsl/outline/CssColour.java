package plankton.dsl.outline;

import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A colour, as far as it matters on white paper: its darkest and its brightest channel, and its alpha, from 0 to 1. */
record CssColour(double darkest, double brightest, double alpha) {
    static final CssColour BLACK = new CssColour(0, 0, 1);

    private static final Pattern HEX = Pattern.compile("#(?:\\p{XDigit}{3,4}|\\p{XDigit}{6}|\\p{XDigit}{8})");
    private static final Pattern FUNCTION = Pattern.compile("(rgb|hsl)a?\\(([^()]*+)\\)");
    private static final Pattern SHARE = Pattern.compile("(" + Style.NUMBER + ")(%?)");

    /** The names whose exact colour matters. */
    private static final Map<String, String> EXTREMES = Stream.of("""
            transparent=#0000 black=#000 white=#fff aliceblue=#f0f8ff azure=#f0ffff floralwhite=#fffaf0
            ghostwhite=#f8f8ff honeydew=#f0fff0 ivory=#fffff0 lavender=#e6e6fa lavenderblush=#fff0f5 linen=#faf0e6
            mintcream=#f5fffa oldlace=#fdf5e6 seashell=#fff5ee snow=#fffafa whitesmoke=#f5f5f5""".split("\\s"))
            .collect(Collectors.toMap(pair -> pair.split("=", 2)[0], pair -> pair.split("=", 2)[1]));

    /** A browser ignores any other word, such as the {@code null} that some editors write. */
    private static final Set<String> OTHER_NAMES = Set.of("""
            antiquewhite aqua aquamarine beige bisque blanchedalmond blue blueviolet brown burlywood cadetblue
            chartreuse chocolate coral cornflowerblue cornsilk crimson cyan darkblue darkcyan darkgoldenrod darkgray
            darkgreen darkkhaki darkmagenta darkolivegreen darkorange darkorchid darkred darksalmon darkseagreen
            darkslateblue darkslategray darkturquoise darkviolet deeppink deepskyblue dimgray dodgerblue firebrick
            forestgreen fuchsia gainsboro gold goldenrod gray green greenyellow hotpink indianred indigo khaki lawngreen
            lemonchiffon lightblue lightcoral lightcyan lightgoldenrodyellow lightgray lightgreen lightpink lightsalmon
            lightseagreen lightskyblue lightslategray lightsteelblue lightyellow lime limegreen magenta maroon
            mediumaquamarine mediumblue mediumorchid mediumpurple mediumseagreen mediumslateblue mediumspringgreen
            mediumturquoise mediumvioletred midnightblue mistyrose moccasin navajowhite navy olive olivedrab orange
            orangered orchid palegoldenrod palegreen paleturquoise palevioletred papayawhip peachpuff peru pink plum
            powderblue purple rebeccapurple red rosybrown royalblue saddlebrown salmon sandybrown seagreen sienna silver
            skyblue slateblue slategray springgreen steelblue tan teal thistle tomato turquoise violet wheat yellow
            yellowgreen""".split("\\s"));

    /** Null if the text is no name, no hexadecimal colour, and no {@code rgb()} or {@code hsl()}. */
    static CssColour parse(String given) {
        String text = given.toLowerCase(Locale.ROOT).replaceFirst(" icc-color\\(.*", "");
        text = EXTREMES.getOrDefault(text, text);
        if (HEX.matcher(text).matches()) {
            String digits =
                    text.length() > 5 ? text.substring(1) : text.substring(1).replaceAll("\\p{XDigit}", "$0$0");
            double[] channels = IntStream.range(0, 4)
                    .mapToDouble(i -> Integer.parseInt(digits + "ff", 2 * i, 2 * i + 2, 16) / 255.0)
                    .toArray();
            return rgb(channels[0], channels[1], channels[2], channels[3]);
        }
        Matcher function = FUNCTION.matcher(text);
        if (function.matches()) {
            return of(function.group(1), function.group(2).strip().split("[\\s,/]++", -1));
        }
        return OTHER_NAMES.contains(text.replace("grey", "gray")) ? new CssColour(0.5, 0.5, 1) : null;
    }

    private static CssColour of(String function, String[] parts) {
        if (parts.length < 3 || parts.length > 4) {
            return null;
        }
        double alpha = parts.length == 4 ? share(parts[3], 1) : 1;
        CssColour colour;
        if (function.equals("rgb")) {
            colour = rgb(share(parts[0], 255), share(parts[1], 255), share(parts[2], 255), alpha);
        } else {
            double lightness = share(parts[2], 100);
            double spread = share(parts[1], 100) * Math.min(lightness, 1 - lightness);
            colour = new CssColour(lightness - spread, lightness + spread, alpha);
        }
        return Double.isNaN(colour.darkest + colour.alpha) ? null : colour;
    }

    private static CssColour rgb(double red, double green, double blue, double alpha) {
        return new CssColour(Math.min(red, Math.min(green, blue)), Math.max(red, Math.max(green, blue)), alpha);
    }

    /** A percentage, or a number out of {@code whole}, held between 0 and 1. NaN if the text is neither. */
    static double share(String text, double whole) {
        Matcher share = SHARE.matcher(text);
        return share.matches()
                ? Math.max(
                        0,
                        Math.min(
                                1,
                                Double.parseDouble(share.group(1))
                                        / (share.group(2).isEmpty() ? whole : 100)))
                : Double.NaN;
    }

    CssColour faded(double opacity) {
        return new CssColour(darkest, brightest, alpha * opacity);
    }

    /** How far it takes white paper from white. */
    double contrast() {
        return alpha * (1 - darkest);
    }
}
