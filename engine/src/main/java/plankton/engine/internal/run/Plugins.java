package plankton.engine.internal.run;

import java.util.List;
import plankton.engine.model.Case;
import plankton.engine.plugin.Plugin;
import plankton.engine.plugin.RunView;

/** Watches the plugins of a case through each step, and tells them when it is done. */
public final class Plugins {
    private final List<CaseCode> plugins;
    private final LawWatch watch;

    public Plugins(Case c, Origins origins) {
        watch = new LawWatch(c, origins.memory());
        plugins = CaseCode.pluginsOf(c);
    }

    /** Runs the solver. Laws are blamed if they fail meanwhile, and warned of if they change anything. */
    public void solve(RunState state, Runnable solving) {
        watch.during(
                () -> {
                    UserCode.within(state.solver().time(), solving);
                    return state;
                },
                state.warnings());
    }

    public void afterStep(RunView run, Backlog backlog) {
        backlog.callEach(plugins, entry -> {
            Plugin plugin = (Plugin) entry.code();
            UserCode.run("afterStep of the " + entry.kind(), entry.name(), run.time(), () -> plugin.afterStep(run));
        });
    }
}
