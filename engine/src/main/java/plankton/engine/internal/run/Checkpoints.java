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
    private final Origins origins;
    private final CaseSignature signature;
    private final PluginMemory memory;
    private final Consumer<String> notices;
    private final Set<String> told = new HashSet<>();

    /** @param changes how the case differs from the one that was saved */
    record Restored(RunState state, List<String> changes) {}

    Checkpoints(Case c, Origins origins, Consumer<String> notices) {
        this.c = c;
        this.origins = origins;
        this.notices = notices;
        signature = new CaseSignature(c, origins, c.time().end());
        memory = new PluginMemory(c, origins.memory());
    }

    Checkpoint save(RunState state, Map<String, TableFile.Mark> marks, double[] frameTimes) {
        Checkpoint checkpoint = new Checkpoint();
        state.solver().save().forEach((name, values) -> checkpoint.numbers().put(SavedRun.SOLVER + name, values));
        state.measurements().saveIn(checkpoint);
        state.backlog().saveIn(checkpoint);
        state.passes().saveIn(checkpoint);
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
        JsonObject remembered = memory.saveIn(checkpoint);
        PluginMemory.losses(remembered).stream().filter(told::add).forEach(notices);

        JsonObject notes = new JsonObject();
        notes.addProperty("complete", state.isComplete());
        notes.add("case", signature.toJson());
        notes.add("tables", tables);
        notes.add("plugins", remembered);
        notes.add("warnings", warnings);
        checkpoint.bytes().put(SavedRun.NOTES, notes.toString().getBytes(StandardCharsets.UTF_8));
        return checkpoint;
    }

    /**
     * The state that was saved. No file is touched.
     *
     * @throws InvalidCaseException if the case cannot carry on from it
     */
    Restored restore(SavedRun saved, int threads) {
        RunState state = null;
        try {
            double time = saved.numbers("time")[0];
            refuseConflicts(saved, time);
            List<String> changes = new ArrayList<>(departuresFrom(saved.notes().getAsJsonObject("case")));
            JsonObject remembered = saved.notes().getAsJsonObject("plugins");
            changes.addAll(
                    memory.restoreFrom(saved.checkpoint(), remembered, c.time().end()));
            state = new RunState(c, Solver.restore(c, threads, saved.solverState()));
            state.measurements().restoreFrom(saved.checkpoint());
            state.backlog().restoreFrom(saved.checkpoint());
            state.passes().restoreFrom(saved.checkpoint());
            state.rows().restore(saved.numbers("lastRow"));
            state.frames().restore(saved.numbers("lastFrame"));
            state.setComplete(saved.isComplete());
            state.warnings().addAll(saved.warnings());
            state.warnings().addAll(PluginMemory.losses(remembered));
            memory.doubtAbout(remembered).ifPresent(state.warnings()::add);
            for (String change : CaseSignature.abridged(changes)) {
                state.warnings().add("When the run was resumed at t = " + Words.number(time) + " s, " + change + ".");
            }
            return new Restored(state, changes);
        } catch (RuntimeException e) {
            if (state != null) {
                state.close();
            }
            throw refusal(saved, e);
        }
    }

    /** Functions of time are compared up to the end of the saved case. */
    private List<String> departuresFrom(JsonObject saved) {
        double end = CaseSignature.endOf(saved).orElse(c.time().end());
        return (end == c.time().end() ? signature : new CaseSignature(c, origins, end)).departuresFrom(saved);
    }

    private void refuseConflicts(SavedRun saved, double time) {
        List<String> conflicts =
                new ArrayList<>(signature.conflictsWith(saved.notes().getAsJsonObject("case")));
        if (!c.time().isSteady() && time > c.time().end()) {
            conflicts.add("the end, " + Words.number(c.time().end()) + " s, is before the " + Words.number(time)
                    + " s that the run has reached");
        }
        if (!conflicts.isEmpty()) {
            throw new InvalidCaseException("Cannot resume: " + String.join("; ", CaseSignature.abridged(conflicts))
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
