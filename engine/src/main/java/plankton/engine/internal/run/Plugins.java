package plankton.engine.internal.run;

import java.util.List;
import plankton.engine.model.Case;
import plankton.engine.plugin.Plugin;
import plankton.engine.plugin.RunView;

/** Tells the plugins of a case of each step. */
public final class Plugins {
    private final List<CaseCode> plugins;

    public Plugins(Case c) {
        plugins = CaseCode.pluginsOf(c);
    }

    public void afterStep(RunView run, Backlog backlog) {
        backlog.callEach(plugins, entry -> {
            Plugin plugin = (Plugin) entry.code();
            UserCode.run("afterStep of the " + entry.kind(), entry.name(), run.time(), () -> plugin.afterStep(run));
        });
    }
}
