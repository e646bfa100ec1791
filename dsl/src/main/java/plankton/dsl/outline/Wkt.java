package plankton.dsl.outline;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.locationtech.jts.geom.CoordinateList;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryCollection;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.LinearComponentExtracter;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;
import org.locationtech.jts.operation.valid.IsValidOp;
import org.locationtech.jts.operation.valid.TopologyValidationError;
import plankton.engine.geometry.Shape;

/** Well-known text. Every geometry in the file counts, wherever it stands, so that a GIS's CSV export works too. */
final class Wkt {
    private static final Pattern START = Pattern.compile(
            "(?i)\\b(?:(?:MULTI|CURVE)?(?:POLYGON|LINESTRING)|LINEARRING|GEOMETRYCOLLECTION)\\s*+(?:Z?M?)\\s*+"
                    + "(?:EMPTY|\\((?=\\s*+(?:[-+.(]|[\\d.eE+-]++\\s++[-+.\\d]|MULTI|POLY|LINE|POINT|GEOM|CIRC|$)))");
    private static final Pattern POINTS = Pattern.compile(
            "(?i)\\bMULTIPOINT\\s*+Z?M?\\s*+\\((?:[^()]++|\\([^()]*+\\))*+\\)|\\bPOINT\\s*+Z?M?\\s*+\\([^(),]*+\\)");
    private static final Pattern POINT =
            Pattern.compile("(?<=[(,])\\s*+([-+.\\d][^\\s(),]*+\\s++[^\\s(),]++)([^(),]*+)");
    private static final Pattern COMMENT = Pattern.compile("(?m)^[ \\t]*+(?:#|--|//).*+");
    private static final Pattern LINE_NUMBER = Pattern.compile(" \\(line (\\d+)\\)");

    private Wkt() {}

    static boolean isIn(String text) {
        return START.matcher(withoutComments(text)).find();
    }

    static Shape read(String whole) {
        String text = withoutComments(whole).replace('\u00A0', ' ').replace('\u2212', '-');
        Limits.check(text.chars().filter(c -> c == ',').count(), Limits.POINTS, "points");
        List<Geometry> regions = new ArrayList<>();
        List<LinearRing> rings = new ArrayList<>();
        List<LineString> open = new ArrayList<>();
        Matcher start = START.matcher(text);
        int end = 0;
        int line = 1;
        while (start.find(end)) {
            requireNoStrayPoints(text, end, start.start(), line);
            line += countLines(text, end, start.start());
            end = text.charAt(start.end() - 1) == '(' ? closingBracket(text, start.end(), line) : start.end();
            collect(parse(text.substring(start.start(), end), line), line, regions, rings, open);
            Limits.check(regions.size() + rings.size(), Limits.RINGS, "closed outlines");
            line += countLines(text, start.start(), end);
        }
        requireNoStrayPoints(text, end, text.length(), line);
        Regions.checkComplexity(open);
        rings.addAll(joined(open));
        List<LinearRing> all = new ArrayList<>(rings);
        regions.forEach(region -> LinearComponentExtracter.getLines(region, all));
        Regions.checkComplexity(all);
        if (!rings.isEmpty()) {
            regions.add(Regions.filled(rings, true));
        }
        return Regions.shape(Regions.union(regions));
    }

    private static String withoutComments(String text) {
        return COMMENT.matcher(text).replaceAll("");
    }

    /** Text between geometries is a title, a column or a lone point, unless it looks like a damaged geometry. */
    private static void requireNoStrayPoints(String text, int from, int to, int line) {
        String between = POINTS.matcher(text.substring(from, to))
                .replaceAll(point -> point.group().replaceAll("\\V", " "));
        Matcher stray =
                Pattern.compile("\\(\\s*+[-+.\\d][\\d.eE+-]*+\\s++[-+.\\d]").matcher(between);
        if (stray.find()) {
            throw new Refusal(
                    line + countLines(between, 0, stray.start()),
                    "The points " + Refusal.quote(between.substring(stray.start()))
                            + " belong to no POLYGON or LINESTRING. Check the keyword and the brackets.");
        }
    }

    private static int countLines(String text, int from, int to) {
        return (int) text.substring(from, to).chars().filter(c -> c == '\n').count();
    }

    private static int closingBracket(String text, int from, int line) {
        int depth = 1;
        for (int i = from; i < text.length(); i++) {
            depth += text.charAt(i) == '(' ? 1 : text.charAt(i) == ')' ? -1 : 0;
            Limits.check(depth, Limits.NESTING, "levels of nesting");
            if (depth == 0) {
                return i + 1;
            }
        }
        throw new Refusal(line, "A bracket of this geometry is never closed. The file may be cut short.");
    }

    private static Geometry parse(String text, int line) {
        WKTReader reader = new WKTReader(Regions.FACTORY);
        reader.setFixStructure(true);
        try {
            return reader.read(planar(text, line));
        } catch (ParseException e) {
            Matcher number = LINE_NUMBER.matcher(e.getMessage());
            int offset = number.find() ? Integer.parseInt(number.group(1)) - 1 : 0;
            throw new Refusal(
                    line + offset,
                    "This is not valid WKT: " + Refusal.quote(number.replaceAll(""))
                            + ". It should read like POLYGON ((0 0, 4 0, 0 1.5, 0 0)).");
        }
    }

    /** Drops z and m, which PostGIS writes without saying so. A point with more numbers than the rest has lost a comma. */
    private static String planar(String text, int line) {
        Set<Integer> extras = new HashSet<>();
        String planar = POINT.matcher(text).replaceAll(point -> {
            String extra = point.group(2).strip();
            if (!extra.matches("[-+.\\deE\\s]*+")) {
                return "$0";
            }
            extras.add(extra.isEmpty() ? 0 : extra.split("\\s++", -1).length);
            if (extras.size() > 1 || extras.iterator().next() > 2) {
                throw new Refusal(
                        line + countLines(text, 0, point.start(1)),
                        "The point " + Refusal.quote(point.group())
                                + " has too many or too few numbers. Check the commas.");
            }
            return Matcher.quoteReplacement(point.group().substring(0, point.end(1) - point.start())
                    + point.group(2).replaceAll("\\V", ""));
        });
        return planar.replaceAll("(?i)(?<=GON|ING|INT|ION)\\s*+(?:ZM?|M)\\b(?=\\s*+[(E])", "");
    }

    private static void collect(
            Geometry geometry, int line, List<Geometry> regions, List<LinearRing> rings, List<LineString> open) {
        if (geometry instanceof GeometryCollection) {
            for (int i = 0; i < geometry.getNumGeometries(); i++) {
                collect(geometry.getGeometryN(i), line, regions, rings, open);
            }
        } else if (geometry instanceof Polygon) {
            regions.add(valid(geometry, line));
        } else if (geometry instanceof LineString string && !geometry.isEmpty()) {
            if (string.isClosed()) {
                rings.add(closed(string, line));
            } else {
                open.add(valid(string, line));
            }
        }
    }

    /** Lines that meet end to end make one outline. Any other is closed by a straight side. */
    private static List<LinearRing> joined(List<LineString> open) {
        if (open.size() <= 1) {
            return open.stream().map(string -> closed(string, 0)).toList();
        }
        LooseLines loose = new LooseLines(open);
        loose.requireSeparateLoops();
        List<LinearRing> rings = new ArrayList<>(loose.loops());
        List<LineString> rest = loose.rest();
        Limits.check(rest.size(), Limits.RINGS, "closed outlines");
        for (LineString string : rest) {
            double gap = string.getStartPoint().distance(string.getEndPoint());
            Geometry ends = string.getBoundary();
            if (rest.stream()
                            .filter(other -> other.getBoundary().isWithinDistance(ends, gap / 10))
                            .count()
                    > 1) {
                throw new Refusal(
                        "The line from " + Refusal.point(string.getStartPoint().getCoordinate()) + " to "
                                + Refusal.point(string.getEndPoint().getCoordinate())
                                + " ends near another, but they close no outline. Make their ends meet, or close each.");
            }
            rings.add(closed(string, 0));
        }
        return rings;
    }

    private static LinearRing closed(LineString string, int line) {
        if (string.getNumPoints() < 3) {
            throw new Refusal(
                    line,
                    "The line of 2 points from " + Refusal.point(string.getCoordinate())
                            + " encloses nothing, and closes no outline with the others.");
        }
        CoordinateList points = new CoordinateList(string.getCoordinates());
        points.closeRing();
        return valid(Regions.FACTORY.createLinearRing(points.toCoordinateArray()), line);
    }

    private static <T extends Geometry> T valid(T geometry, int line) {
        TopologyValidationError error = new IsValidOp(geometry).getValidationError();
        if (error == null) {
            return geometry;
        }
        String cause =
                switch (error.getErrorType()) {
                    case TopologyValidationError.HOLE_OUTSIDE_SHELL -> "A hole lies outside its polygon";
                    case TopologyValidationError.NESTED_HOLES -> "A hole lies inside another";
                    case TopologyValidationError.TOO_FEW_POINTS -> "An outline has fewer than 3 different points";
                    case TopologyValidationError.INVALID_COORDINATE -> "A coordinate is not a finite number";
                    default -> "The outline crosses or touches itself";
                };
        throw new Refusal(line, cause + " at " + Refusal.point(error.getCoordinate()) + ".");
    }
}
