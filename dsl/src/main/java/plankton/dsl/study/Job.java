package plankton.dsl.study;

import java.io.IOException;

/** A trial that is still to be run, with its folder. */
record Job(Trial trial, TaskFolder folder, Inputs inputs) {
    void assign() throws IOException {
        folder.assign(new TaskFolder.Task(trial.variant(), inputs));
    }
}
