package plankton.dsl.script.words;

import plankton.engine.geometry.Vec;

/** The words of {@code body('name') { }}. */
public final class BodyWords extends SolidWords {
    BodyWords(String name) {
        super(Scope.BODY, name);
    }

    @Help(
            meaning = "Places the centroid. Without it, the shape stays where it was drawn.",
            example = "body('disk') { shape circle(8.mm); at 0.06, 0.06 }")
    @Usage("at x, y")
    public void at(double x, double y) {
        at(new Vec(x, y));
    }

    public void at(Vec centroid) {
        change(body -> body.withPosition(centroid));
    }
}
