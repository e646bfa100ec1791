package plankton.dsl.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;
import plankton.dsl.study.Survey;
import plankton.dsl.study.Worker;
import plankton.engine.Simulation;

/** What the processes that a study starts are told to do. Users are promised nothing about it. */
@Command(name = "task", hidden = true, description = "Does one run of a study. The study starts it.")
public final class TaskCommand implements Callable<Integer> {
    @Spec
    private CommandSpec command;

    @CommandLine.Parameters(paramLabel = "DIR", defaultValue = ".", description = "The folder of the run.")
    private Path folder;

    @Option(names = "--survey", description = "Runs nothing, but loads the cases that standard input asks about.")
    private boolean survey;

    @Option(names = "--attached", description = "Stops when standard input closes.")
    private boolean attached;

    @Option(names = "--threads", paramLabel = "N", defaultValue = "1")
    private int threads;

    @Option(names = "--checkpoint-every", paramLabel = "SECONDS")
    private Double checkpointSeconds;

    @Option(names = "--debug")
    private boolean debug;

    @Override
    @SuppressWarnings("try")
    public Integer call() throws IOException {
        if (survey) {
            Survey.serve(debug);
            return ExitStatus.DONE;
        }
        PrintWriter err = command.commandLine().getErr();
        Worker worker = new Worker(folder, debug, err);
        if (attached) {
            Thread watch = new Thread(() -> stopAtEndOfInput(worker, err), "input");
            watch.setDaemon(true);
            watch.start();
        }
        try (Interruption ignored = new Interruption(() -> stop(worker), err);
                ProgressDisplay progress = new ProgressDisplay(err, false, System::nanoTime)) {
            return worker.run(simulation -> configure(simulation).listener(progress))
                    ? ExitStatus.DONE
                    : ExitStatus.FAILED;
        }
    }

    private Simulation configure(Simulation simulation) {
        if (checkpointSeconds != null) {
            simulation.checkpointEvery(Duration.ofNanos((long) (1e9 * checkpointSeconds)));
        }
        return simulation.threads(threads);
    }

    private static void stopAtEndOfInput(Worker worker, PrintWriter err) {
        try {
            System.in.transferTo(OutputStream.nullOutputStream());
        } catch (IOException e) {
            err.println("The study is out of reach: " + e.getMessage());
        }
        stop(worker);
    }

    private static void stop(Worker worker) {
        if (!worker.requestStop()) {
            Runtime.getRuntime().halt(ExitStatus.INTERRUPTED);
        }
    }
}
