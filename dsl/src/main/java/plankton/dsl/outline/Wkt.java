package plankton.dsl.outline;

import java.util.ArrayList;
import java.util.List;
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
        Matcher start = START.matcher(text);
        int end = 0;
        int line = 1;
        while (start.find(end)) {
            requireNoStrayPoints(text, end, start.start(), line);
            line += countLines(text, end, start.start());
            end = text.charAt(start.end() - 1) == '(' ? closingBracket(text, start.end(), line) : start.end();
            collect(parse(text.substring(start.start(), end), line), line, regions, rings);
            Limits.check(regions.size() + rings.size(), Limits.RINGS, "closed outlines");
            line += countLines(text, start.start(), end);
        }
        requireNoStrayPoints(text, end, text.length(), line);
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

    /** Text between geometries is a title or a column, unless it looks like a damaged geometry. */
    private static void requireNoStrayPoints(String text, int from, int to, int line) {
        Matcher stray = Pattern.compile("\\(\\s*+[-+.\\d][\\d.eE+-]*+\\s++[-+.\\d]")
                .matcher(text)
                .region(from, to);
        if (stray.find()) {
            throw new Refusal(
                    line + countLines(text, from, stray.start()),
                    "The points " + Refusal.quote(text.substring(stray.start(), to))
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
            return reader.read(text);
        } catch (ParseException e) {
            Matcher number = LINE_NUMBER.matcher(e.getMessage());
            int offset = number.find() ? Integer.parseInt(number.group(1)) - 1 : 0;
            throw new Refusal(
                    line + offset,
                    "This is not valid WKT: " + Refusal.quote(number.replaceAll(""))
                            + ". It should read like POLYGON ((0 0, 4 0, 0 1.5, 0 0)).");
        }
    }

    private static void collect(Geometry geometry, int line, List<Geometry> regions, List<LinearRing> rings) {
        if (geometry instanceof GeometryCollection) {
            for (int i = 0; i < geometry.getNumGeometries(); i++) {
                collect(geometry.getGeometryN(i), line, regions, rings);
            }
        } else if (geometry instanceof Polygon) {
            regions.add(valid(geometry, line));
        } else if (geometry instanceof LineString && !geometry.isEmpty()) {
            if (geometry.getNumPoints() < 3) {
                throw new Refusal(line, "A line of 2 points encloses nothing. Join the lines into one outline.");
            }
            CoordinateList points = new CoordinateList(geometry.getCoordinates());
            points.closeRing();
            rings.add(valid(Regions.FACTORY.createLinearRing(points.toCoordinateArray()), line));
        }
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
