package plankton.engine.internal.run;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.Consumer;
import plankton.engine.internal.io.Checkpoint;
import plankton.engine.plugin.Observer;
import plankton.engine.plugin.RunView;

/**
 * How far the records and the user's code have caught up with the last step. A checkpoint holds it if that code fails on
 * the way, so the resume loses no step, and repeats only the call that failed.
 */
public final class Backlog {
    private static final String ENTRY = "backlog";
    private static final String STAGE = "backlog/stage";

    /** What is next to do. A checkpoint holds the name. */
    public enum Stage {
        NONE,
        /** The records of the first state. */
        START,
        /** Those that fall inside the step. */
        INTERIOR,
        /** Telling the plugins of the step. */
        PLUGINS,
        /** The records at its end, and the decision to stop. */
        END
    }

    private Stage stage = Stage.NONE;
    private double from;
    private double reached;
    private boolean cutShort;
    private boolean owesObservers;
    private int called;

    public Stage stage() {
        return stage;
    }

    public void enter(Stage next) {
        stage = next;
    }

    /** A step has been taken from this time. */
    public void open(double time) {
        stage = Stage.INTERIOR;
        from = time;
        reached = time;
        cutShort = false;
    }

    public double from() {
        return from;
    }

    /** The time within the step up to which all is recorded, but for what the observers are owed. */
    public double reached() {
        return reached;
    }

    public void reach(double time) {
        reached = time;
    }

    /** Whether the condition to stop has ended the step early. */
    public boolean isCutShort() {
        return cutShort;
    }

    public void cutShort() {
        cutShort = true;
    }

    public boolean owesObservers() {
        return owesObservers;
    }

    /** Shows a sample to the observers that have not had it. */
    public void observe(List<Observer> observers, RunView run) {
        owesObservers = true;
        reached = run.time();
        callEach(observers, one -> UserCode.run("observer of", "observe", run.time(), () -> one.observe(run)));
        owesObservers = false;
    }

    /** Starts with the one that failed last time, if any did. */
    <T> void callEach(List<T> code, Consumer<T> call) {
        for (; called < code.size(); called++) {
            call.accept(code.get(called));
        }
        called = 0;
    }

    void saveIn(Checkpoint checkpoint) {
        if (stage != Stage.NONE) {
            checkpoint.bytes().put(STAGE, stage.name().getBytes(StandardCharsets.UTF_8));
            checkpoint.numbers().put(ENTRY, new double[] {from, reached, cutShort ? 1 : 0, owesObservers ? 1 : 0, called
            });
        }
    }

    void restoreFrom(Checkpoint checkpoint) {
        double[] saved = checkpoint.numbers().get(ENTRY);
        if (saved != null) {
            stage = Stage.valueOf(new String(checkpoint.bytes().get(STAGE), StandardCharsets.UTF_8));
            from = saved[0];
            reached = saved[1];
            cutShort = saved[2] != 0;
            owesObservers = saved[3] != 0;
            called = (int) saved[4];
        }
    }
}
