package plankton.engine.internal.run;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import plankton.engine.internal.io.Checkpoint;
import plankton.engine.internal.io.TableFile;
import plankton.engine.internal.solver.Breakdown;
import plankton.engine.internal.solver.Solver;
import plankton.engine.internal.text.Words;
import plankton.engine.model.Case;
import plankton.engine.model.InvalidCaseException;

/** Turns the state of a run into a checkpoint, and back. */
final class Checkpoints {
    private final Case c;
    private final CaseSignature signature;
    private final PluginMemory memory;
    private final Consumer<String> notices;
    private final Set<String> told = new HashSet<>();

    Checkpoints(Case c, Plugins plugins, Consumer<String> notices) {
        this.c = c;
        this.notices = notices;
        signature = new CaseSignature(c);
        memory = new PluginMemory(c, plugins);
    }

    Checkpoint save(RunState state, Map<String, TableFile.Mark> marks, double[] frameTimes) {
        Checkpoint checkpoint = new Checkpoint();
        state.solver().save().forEach((name, values) -> checkpoint.numbers().put(SavedRun.SOLVER + name, values));
        state.measurements().saveIn(checkpoint);
        checkpoint.numbers().put("time", new double[] {state.solver().time()});
        checkpoint.numbers().put("lastRow", state.rows().save());
        checkpoint.numbers().put("lastFrame", state.frames().save());
        checkpoint.numbers().put("frameTimes", frameTimes);

        JsonObject tables = new JsonObject();
        marks.forEach((table, mark) -> {
            JsonObject entry = new JsonObject();
            entry.addProperty("length", mark.length());
            entry.addProperty("checksum", mark.checksum());
            tables.add(table, entry);
        });
        JsonArray warnings = new JsonArray();
        state.warnings().forEach(warnings::add);
        JsonObject plugins = memory.saveIn(checkpoint);
        PluginMemory.losses(plugins).stream().filter(told::add).forEach(notices);

        JsonObject notes = new JsonObject();
        notes.addProperty("complete", state.isComplete());
        notes.add("case", signature.toJson());
        notes.add("tables", tables);
        notes.add("plugins", plugins);
        notes.add("warnings", warnings);
        checkpoint.bytes().put(SavedRun.NOTES, notes.toString().getBytes(StandardCharsets.UTF_8));
        return checkpoint;
    }

    /**
     * The state that was saved. No file is touched.
     *
     * @throws InvalidCaseException if the case cannot carry on from it
     */
    RunState restore(SavedRun saved, int threads) {
        RunState state = null;
        try {
            double time = saved.numbers("time")[0];
            refuseConflicts(saved, time);
            List<String> changes =
                    new ArrayList<>(signature.departuresFrom(saved.notes().getAsJsonObject("case")));
            JsonObject plugins = saved.notes().getAsJsonObject("plugins");
            memory.restoreFrom(saved.checkpoint(), plugins)
                    .forEach(plugin -> changes.add("a setting of the " + plugin + " changed"));
            state = new RunState(c, Solver.restore(c, threads, saved.solverState()));
            state.measurements().restoreFrom(saved.checkpoint());
            state.rows().restore(saved.numbers("lastRow"));
            state.frames().restore(saved.numbers("lastFrame"));
            state.setComplete(saved.notes().get("complete").getAsBoolean());
            state.warnings().addAll(saved.warnings());
            state.warnings().addAll(PluginMemory.losses(plugins));
            for (String change : changes) {
                state.warnings().add("When the run was resumed at t = " + Words.number(time) + " s, " + change + ".");
            }
            return state;
        } catch (RuntimeException e) {
            if (state != null) {
                state.close();
            }
            throw refusal(saved, e);
        }
    }

    private void refuseConflicts(SavedRun saved, double time) {
        List<String> conflicts =
                new ArrayList<>(signature.conflictsWith(saved.notes().getAsJsonObject("case")));
        if (!c.time().isSteady() && time > c.time().end()) {
            conflicts.add("the end, " + Words.number(c.time().end()) + " s, is before the " + Words.number(time)
                    + " s that the run has reached");
        }
        if (!conflicts.isEmpty()) {
            throw new InvalidCaseException("Cannot resume: " + String.join("; ", conflicts)
                    + ". Undo that, or start a new run in another folder or with --overwrite.");
        }
    }

    private static InvalidCaseException refusal(SavedRun saved, RuntimeException cause) {
        if (cause instanceof InvalidCaseException mistake) {
            return mistake;
        }
        if (cause instanceof Breakdown breakdown) {
            return UserCode.asMistake(breakdown);
        }
        InvalidCaseException refusal = new InvalidCaseException("Cannot resume: " + saved.file()
                + " does not hold the state of this case. Start a new run in another folder or with --overwrite.");
        refusal.initCause(cause);
        return refusal;
    }
}
