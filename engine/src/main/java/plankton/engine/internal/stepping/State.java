package plankton.engine.internal.stepping;

import java.util.List;
import java.util.stream.IntStream;
import plankton.engine.internal.adapt.Upkeep;
import plankton.engine.internal.bodies.Solids;
import plankton.engine.internal.flow.Defect;
import plankton.engine.internal.particles.Cloud;
import plankton.engine.internal.particles.SavedState;

/**
 * All that one step hands to the next. It never changes, so a failed step has nothing to undo.
 *
 * @param anchor the cloud at the last search for neighbours
 * @param cloud where the last level was solved. Its poses were predicted; the level has the corrected ones.
 */
public record State(Cloud anchor, Cloud cloud, Levels history, Defect defect, Upkeep upkeep, Pace pace) {
    public Level last() {
        return history.last();
    }

    public double time() {
        return last().time();
    }

    public State with(Levels other) {
        return new State(anchor, cloud, other, defect, upkeep, pace);
    }

    State with(Defect other) {
        return new State(anchor, cloud, history, other, upkeep, pace);
    }

    State with(Upkeep other) {
        return new State(anchor, cloud, history, defect, other, pace);
    }

    public State with(Pace other) {
        return new State(anchor, cloud, history, defect, upkeep, other);
    }

    @SuppressWarnings("ReferenceEquality")
    public void save(SavedState saved) {
        cloud.save(saved, "particles");
        if (anchor != cloud) {
            anchor.save(saved, "anchor");
        }
        saved.put("history", history.levels().size(), history.smooth());
        for (int k = 0; k < history.levels().size(); k++) {
            history.levels().get(k).save(saved, "level" + k);
        }
        saved.put("defect.divergence", defect.divergence());
        saved.put("defect.momentum", defect.momentum());
        upkeep.save(saved);
        pace.save(saved);
    }

    public static State restore(SavedState saved, Solids solids) {
        int dimension = solids.box.dimension();
        Cloud cloud = Cloud.restore(saved, "particles", dimension);
        double[] counts = saved.array("history");
        List<Level> levels = IntStream.range(0, (int) counts[0])
                .mapToObj(k -> Level.restore(saved, "level" + k, cloud.count(), solids.poses().length))
                .toList();
        return new State(
                saved.has("anchor.size") ? Cloud.restore(saved, "anchor", dimension) : cloud,
                cloud,
                new Levels(levels, (int) counts[1]),
                new Defect(saved.array("defect.divergence", cloud.count()), saved.array("defect.momentum")),
                Upkeep.restore(saved),
                Pace.restore(saved));
    }
}
