package plankton.dsl.report;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import plankton.engine.geometry.Vec;
import plankton.engine.internal.io.Layout;
import plankton.engine.internal.results.RunSummary;
import plankton.engine.model.Domain;
import plankton.engine.model.Side;

/** The domain as it is drawn. Each side is a "wall", "periodic", an "inflow" or an "outflow". */
public record Box(double x, double y, double width, double height, Map<Side, String> sides) {
    static Box of(Domain domain) {
        Map<Side, String> sides = new EnumMap<>(Side.class);
        for (Side side : Side.values()) {
            sides.put(side, domain.boundary(side).kind());
        }
        return new Box(
                domain.origin().x(),
                domain.origin().y(),
                domain.size().x(),
                domain.size().y(),
                sides);
    }

    /** Throws an {@link IllegalArgumentException} with a message for the user, if the summary's domain is damaged. */
    public static Box of(RunSummary summary, Path folder) {
        Path file = folder.resolve(Layout.SUMMARY);
        try {
            Box box = of(summary.domain());
            if (box.width() > 0 && box.height() > 0) {
                return box;
            }
        } catch (RuntimeException e) {
            throw new IllegalArgumentException("Cannot read " + file + ": its domain is missing or damaged.", e);
        }
        throw new IllegalArgumentException("Cannot read " + file + ": its domain has no size.");
    }

    private static Box of(RunSummary.Extent domain) {
        Map<Side, String> sides = new EnumMap<>(Side.class);
        for (Side side : Side.values()) {
            sides.put(side, Objects.requireNonNull(domain.sides().get(side.label())));
        }
        return new Box(
                domain.origin().x(),
                domain.origin().y(),
                domain.size().x(),
                domain.size().y(),
                sides);
    }

    String describeSides() {
        StringJoiner text = new StringJoiner(", ");
        for (Side side : Side.values()) {
            text.add(side.label() + ": " + sides.get(side));
        }
        return text.toString();
    }

    /** The whole periods that bring a point into the box. */
    Vec wrapping(double pointX, double pointY) {
        return Vec.of(
                isPeriodic(Side.LEFT) ? -width * Math.floor((pointX - x) / width) : 0,
                isPeriodic(Side.BOTTOM) ? -height * Math.floor((pointY - y) / height) : 0);
    }

    public boolean isPeriodic(Side side) {
        return sides.get(side).equals("periodic");
    }

    /** The shifts that take a point to itself and to its neighbouring periodic images. */
    List<Vec> images() {
        return images(1);
    }

    /** The same, up to so many periods away. */
    public List<Vec> images(int periods) {
        int across = isPeriodic(Side.LEFT) ? periods : 0;
        int up = isPeriodic(Side.BOTTOM) ? periods : 0;
        List<Vec> shifts = new ArrayList<>();
        for (int i = -across; i <= across; i++) {
            for (int j = -up; j <= up; j++) {
                shifts.add(Vec.of(i * width, j * height));
            }
        }
        return shifts;
    }
}
