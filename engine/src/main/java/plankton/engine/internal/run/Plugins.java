package plankton.engine.internal.run;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import plankton.engine.model.Case;
import plankton.engine.plugin.Plugin;
import plankton.engine.plugin.RunView;

/** The plugins of a case, each once, however often the case uses it. */
public final class Plugins {
    private final List<Entry> entries = new ArrayList<>();
    private final Set<Plugin> seen = Collections.newSetFromMap(new IdentityHashMap<>());

    /** A plugin, with what it is and the name under which the case first uses it. */
    record Entry(String kind, String name, Plugin plugin) {}

    public Plugins(Case c) {
        c.forces().forEach(force -> add("force", force.label(), force.law()));
        c.pairForces().forEach(force -> add("pair force", force.label(), force.law()));
        c.bodies().forEach(body -> body.slip().ifPresent(slip -> add("slip of", body.name(), slip)));
        c.resolution().criterion().ifPresent(by -> by.parts().forEach(part -> add("criterion of", "refine", part)));
        c.resolution().primer().ifPresent(by -> by.parts().forEach(part -> add("criterion of", "prime", part)));
        c.observers().forEach(observer -> add("observer of", "observe", observer));
    }

    private void add(String kind, String name, Plugin plugin) {
        if (seen.add(plugin)) {
            entries.add(new Entry(kind, name, plugin));
        }
    }

    public void afterStep(RunView run) {
        for (Entry entry : entries) {
            UserCode.run("afterStep of the " + entry.kind, entry.name, run.time(), () -> entry.plugin.afterStep(run));
        }
    }

    List<Entry> entries() {
        return entries;
    }
}
