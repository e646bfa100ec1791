package plankton.dsl.cli;

import java.io.PrintWriter;
import java.util.function.LongSupplier;
import plankton.engine.Progress;
import plankton.engine.RunListener;
import plankton.engine.internal.text.Words;

/** Shows the simulated time and the time left: as a bar on a terminal, and as occasional lines in a log. */
final class ProgressDisplay implements RunListener, AutoCloseable {
    private static final int BAR_WIDTH = 20;
    private static final double REDRAW_SECONDS = 0.1;
    private static final double FIRST_LINE_SECONDS = 2;
    private static final double LONGEST_SILENCE_SECONDS = 120;
    private static final String ERASE_LINE = "\r\u001b[K";

    private final PrintWriter err;
    private final boolean terminal;
    private final LongSupplier nanoClock;
    private long began;
    private double nextShown;
    private boolean barIsShown;

    /** Two earlier readings of wall and simulated time; the rate is taken since the older. */
    private double[] older;

    private double[] newer;

    ProgressDisplay(PrintWriter err, boolean terminal, LongSupplier nanoClock) {
        this.err = err;
        this.terminal = terminal;
        this.nanoClock = nanoClock;
    }

    @Override
    public void started(String plan) {
        plan.lines().forEach(err::println);
        began = nanoClock.getAsLong();
        nextShown = terminal ? 0 : FIRST_LINE_SECONDS;
    }

    @Override
    public void progressed(Progress progress) {
        double elapsed = (nanoClock.getAsLong() - began) * 1e-9;
        remember(elapsed, progress);
        if (elapsed < nextShown) {
            return;
        }
        double share = Math.min(1, progress.time() / progress.end());
        String text = (int) (100 * share) + "%  t = " + Words.number(progress.time()) + " of "
                + Words.number(progress.end()) + " s, step " + progress.steps() + timeLeft(elapsed, progress);
        if (terminal) {
            int filled = (int) (BAR_WIDTH * share);
            err.print(ERASE_LINE + "[" + "#".repeat(filled) + "-".repeat(BAR_WIDTH - filled) + "] " + text);
            err.flush();
            barIsShown = true;
        } else {
            err.println(text);
        }
        nextShown = elapsed + (terminal ? REDRAW_SECONDS : Math.min(elapsed, LONGEST_SILENCE_SECONDS));
    }

    @Override
    public void solved(String pass) {
        err.println(pass);
    }

    @Override
    public void notice(String message) {
        close();
        err.println(message);
    }

    /** Takes the bar off the screen. */
    @Override
    public void close() {
        if (barIsShown) {
            err.print(ERASE_LINE);
            err.flush();
            barIsShown = false;
        }
    }

    /** The first steps are slow while Java warms up, so the rate is that of the later half of the run so far. */
    private void remember(double elapsed, Progress progress) {
        if (older == null) {
            older = new double[] {0, progress.startTime()};
            newer = older;
        }
        if (elapsed >= 2 * newer[0]) {
            older = newer;
            newer = new double[] {elapsed, progress.time()};
        }
    }

    private String timeLeft(double elapsed, Progress progress) {
        double left = (elapsed - older[0]) * (progress.end() - progress.time()) / (progress.time() - older[1]);
        return Double.isFinite(left) ? ", " + Text.duration(left) + " left" : "";
    }
}
