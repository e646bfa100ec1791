package plankton.engine.internal.run;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import plankton.engine.model.Case;
import plankton.engine.plugin.Plugin;
import plankton.engine.plugin.RunView;

/** Watches the plugins of a case through each step, and tells them when it is done. */
public final class Plugins {
    private final List<CaseCode> plugins;
    private final LawWatch watch;
    private final Consumer<String> notices;
    private final Set<String> told = new HashSet<>();

    public Plugins(Case c, Origins origins, Consumer<String> notices) {
        this.notices = notices;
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
        // Such a law can make a run crawl, so the user is told now and not only at its end.
        state.warnings().stream()
                .filter(warning -> warning.endsWith(LawWatch.ADVICE) && told.add(warning))
                .forEach(notices);
    }

    public void afterStep(RunView run, Backlog backlog) {
        backlog.callEach(plugins, entry -> {
            Plugin plugin = (Plugin) entry.code();
            UserCode.run("afterStep of the " + entry.kind(), entry.name(), run.time(), () -> plugin.afterStep(run));
        });
    }
}
