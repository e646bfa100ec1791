package plankton.engine.internal.bodies;

import java.util.List;
import plankton.engine.geometry.Vec;
import plankton.engine.plugin.BodyView;
import plankton.engine.plugin.FluidView;
import plankton.engine.plugin.GapSection;
import plankton.engine.plugin.PairLoad;
import plankton.engine.plugin.PairView;

/** A pair with its two solids swapped. */
record ReversedPair(PairView pair) implements PairView {
    /** What a law gave for the swapped pair, as a load of the pair itself. */
    static PairLoad restored(PairLoad load) {
        return new PairLoad(
                load.force().negative(),
                load.torqueOnSecond(),
                load.torqueOnFirst(),
                load.normalResistance(),
                load.tangentialResistance());
    }

    @Override
    public BodyView first() {
        return pair.second();
    }

    @Override
    public BodyView second() {
        return pair.first();
    }

    @Override
    public double time() {
        return pair.time();
    }

    @Override
    public double gap() {
        return pair.gap();
    }

    @Override
    public Vec normal() {
        return pair.normal().negative();
    }

    @Override
    public Vec pointOnFirst() {
        return pair.pointOnSecond();
    }

    @Override
    public Vec pointOnSecond() {
        return pair.pointOnFirst();
    }

    @Override
    public Vec relativeVelocity() {
        return pair.relativeVelocity().negative();
    }

    @Override
    public double firstCurvature() {
        return pair.secondCurvature();
    }

    @Override
    public double secondCurvature() {
        return pair.firstCurvature();
    }

    @Override
    public List<GapSection> film(double width) {
        return pair.film(width).stream()
                .map(cut -> new GapSection(cut.middle(), cut.normal().negative(), cut.width(), cut.length()))
                .toList();
    }

    @Override
    public double spacing() {
        return pair.spacing();
    }

    @Override
    public double speedScale() {
        return pair.speedScale();
    }

    @Override
    public FluidView fluid() {
        return pair.fluid();
    }
}
