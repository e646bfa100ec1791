package plankton.engine.model;

import java.util.Arrays;
import java.util.List;
import plankton.engine.internal.near.Figure;
import plankton.engine.internal.near.Narrows;
import plankton.engine.internal.text.Words;

/** Checks that no two surfaces start closer than a law promises to hold them. */
final class LeastGapChecks {
    private final Mistakes mistakes;
    private final Domain domain;
    private final List<Body> bodies;
    private final List<Side> walls;

    LeastGapChecks(Mistakes mistakes, Domain domain, List<Body> bodies) {
        this.mistakes = mistakes;
        this.domain = domain;
        this.bodies = bodies;
        walls = Arrays.stream(Side.values())
                .filter(side -> domain.boundary(side).isWall())
                .toList();
    }

    void check(PairForce force) {
        double least = force.law().leastGap();
        if (least > 0) {
            List<Figure> figures = bodies.stream()
                    .map(body -> Figure.of(body.shape(), body.position(), body.angle()))
                    .toList();
            Narrows.among(figures, walls.stream().map(domain::behind).toList(), domain.tiling(), least).stream()
                    .filter(narrows -> narrows.place().width() > 0 && isHeld(narrows, force.between()))
                    .findFirst()
                    .ifPresent(narrows -> refuse(force, narrows));
        }
    }

    private boolean isHeld(Narrows narrows, List<String> between) {
        int one = narrows.first();
        int other = narrows.second();
        return one != other
                && (isFree(one) || isFree(other))
                && (between.isEmpty()
                        || (answersTo(one, between.get(0)) && answersTo(other, between.get(1)))
                        || (answersTo(one, between.get(1)) && answersTo(other, between.get(0))));
    }

    private boolean isFree(int solid) {
        return solid < bodies.size() && bodies.get(solid).prescribedVelocity().isEmpty();
    }

    private boolean answersTo(int solid, String name) {
        return name.equals(nameOf(solid))
                || (solid < bodies.size()
                        && name.equals(bodies.get(solid).group().orElse(null)));
    }

    private String nameOf(int solid) {
        return solid < bodies.size()
                ? bodies.get(solid).name()
                : walls.get(solid - bodies.size()).label();
    }

    private void refuse(PairForce force, Narrows narrows) {
        mistakes.at("pairForce", force.label(), "")
                .fail("'" + nameOf(narrows.first()) + "' and '" + nameOf(narrows.second()) + "' start "
                        + Words.number(narrows.place().width(), 3) + " m apart, but '" + force.label()
                        + "' holds surfaces at least "
                        + Words.number(force.law().leastGap(), 3)
                        + " m apart. Move them, give scatter a larger gap, or shorten the range.");
    }
}
