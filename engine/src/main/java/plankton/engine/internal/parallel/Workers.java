package plankton.engine.internal.parallel;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;

/**
 * Runs loops over blocks on the calling thread and some helpers.
 *
 * <p>A loop can be as short as 50 microseconds, so an idle helper spins briefly before it sleeps. The caller never
 * waits for a helper to turn up, only for blocks already begun: a run that shares its cores slows to the speed of one
 * thread and no further.
 */
public final class Workers implements AutoCloseable {
    private static final int SPINS_BEFORE_YIELD = 200;
    private static final long SPIN_NANOS = 100_000;

    /**
     * Until Java has optimised a loop, it counts every branch in memory that all threads share, and two threads are then
     * several times slower than one. So each loop first runs alone for this long, which also leaves a core to the compiler.
     */
    private static final long WARM_UP_NANOS = 100_000_000;

    private static final ClassValue<AtomicLong> TIME_ALONE = new ClassValue<>() {
        @Override
        protected AtomicLong computeValue(Class<?> loop) {
            return new AtomicLong();
        }
    };

    /** The work on one block. {@code worker} picks the scratch space that belongs to the running thread. */
    @FunctionalInterface
    public interface Task {
        void run(int block, int worker);
    }

    /** The work on the indices from one up to another. */
    @FunctionalInterface
    public interface Range {
        void run(int from, int to);
    }

    @FunctionalInterface
    public interface RangeSum {
        double over(int from, int to);
    }

    private final Thread[] helpers;
    /** The first block that is not claimed, in the upper half, and the end of those that are not, in the lower. */
    private final AtomicLong unclaimed = new AtomicLong();

    private final AtomicInteger unfinished = new AtomicInteger();

    private final AtomicInteger sleepers = new AtomicInteger();
    private final AtomicReference<Throwable> failure = new AtomicReference<>();
    private volatile Task task;
    private volatile boolean closed;

    public Workers(int threads) {
        helpers = new Thread[Math.max(0, threads - 1)];
        for (int i = 0; i < helpers.length; i++) {
            int worker = i + 1;
            helpers[i] = new Thread(() -> help(worker), "plankton-worker-" + worker);
            helpers[i].setDaemon(true);
            helpers[i].start();
        }
    }

    /** One scratch object for each thread. */
    public <T> List<T> perWorker(Supplier<T> scratch) {
        List<T> all = new ArrayList<>();
        for (int i = 0; i <= helpers.length; i++) {
            all.add(scratch.get());
        }
        return all;
    }

    /** Runs the task on each block, and returns when all are done. */
    public void forEach(int blocks, Task work) {
        forEach(blocks, work, work.getClass());
    }

    private void forEach(int blocks, Task work, Class<?> loop) {
        if (helpers.length == 0 || blocks < 2) {
            for (int block = 0; block < blocks; block++) {
                work.run(block, 0);
            }
            return;
        }
        int first = warmUp(blocks, work, TIME_ALONE.get(loop));
        task = work;
        unfinished.set(blocks - first);
        unclaimed.set((long) first << Integer.SIZE | blocks);
        if (first < blocks && sleepers.get() > 0) {
            wakeHelpers();
        }
        // The caller works from the front and the helpers from the back, so a block tends to stay in one core's cache.
        runShares(0);
        for (int spins = 0; unfinished.get() > 0; spins++) {
            pause(spins);
        }
        rethrowFailure();
    }

    /** Runs blocks on this thread alone for as long as their loop is new. Returns how many. */
    private static int warmUp(int blocks, Task work, AtomicLong timeAlone) {
        int block = 0;
        while (block < blocks && timeAlone.get() < WARM_UP_NANOS) {
            long began = System.nanoTime();
            work.run(block++, 0);
            timeAlone.addAndGet(System.nanoTime() - began);
        }
        return block;
    }

    /** Runs the work on each stretch of the indices below a count. */
    public void forRanges(int count, int stretch, Range work) {
        forRanges(count, stretch, work, work.getClass());
    }

    private void forRanges(int count, int stretch, Range work, Class<?> loop) {
        forEach(
                (count + stretch - 1) / stretch,
                (block, worker) -> work.run(block * stretch, Math.min(count, (block + 1) * stretch)),
                loop);
    }

    /** Adds up the stretches in their order, whichever thread did each. */
    public double sum(int count, int stretch, RangeSum part) {
        double[] parts = new double[(count + stretch - 1) / stretch];
        forRanges(count, stretch, (from, to) -> parts[from / stretch] = part.over(from, to), part.getClass());
        double sum = 0;
        for (double value : parts) {
            sum += value;
        }
        return sum;
    }

    @Override
    public void close() {
        closed = true;
        wakeHelpers();
    }

    private void help(int worker) {
        while (!closed) {
            runShares(worker);
            awaitWork();
        }
    }

    private void awaitWork() {
        long deadline = System.nanoTime() + SPIN_NANOS;
        for (int spins = 0; left(unclaimed.get()) == 0 && !closed; spins++) {
            if (spins < SPINS_BEFORE_YIELD || System.nanoTime() < deadline) {
                pause(spins);
            } else {
                sleepers.incrementAndGet();
                if (left(unclaimed.get()) == 0 && !closed) {
                    LockSupport.park(this);
                }
                sleepers.decrementAndGet();
                return;
            }
        }
    }

    /**
     * Claims and runs blocks until none is left. A claim moves a cache line between cores, which may take as long as a
     * block does. So each takes a share of all that is left (Polychronopoulos and Kuck, 1987).
     */
    private void runShares(int worker) {
        for (long range = unclaimed.get(); left(range) > 0; range = unclaimed.get()) {
            int count = 1 + left(range) / (2 * (helpers.length + 1));
            long rest = worker == 0 ? range + ((long) count << Integer.SIZE) : range - count;
            if (unclaimed.compareAndSet(range, rest)) {
                run(worker == 0 ? (int) (range >> Integer.SIZE) : (int) rest, count, worker);
            }
        }
    }

    private static int left(long range) {
        return (int) range - (int) (range >> Integer.SIZE);
    }

    private void run(int first, int count, int worker) {
        try {
            Task work = task;
            for (int block = first; block < first + count; block++) {
                work.run(block, worker);
            }
        } catch (RuntimeException | Error e) {
            failure.compareAndSet(null, e);
        } finally {
            unfinished.addAndGet(-count);
        }
    }

    private void rethrowFailure() {
        Throwable thrown = failure.getAndSet(null);
        if (thrown instanceof RuntimeException exception) {
            throw exception;
        }
        if (thrown instanceof Error error) {
            throw error;
        }
    }

    private void wakeHelpers() {
        for (Thread helper : helpers) {
            LockSupport.unpark(helper);
        }
    }

    @SuppressWarnings("ThreadPriorityCheck") // yielding lets a preempted thread finish its block
    private static void pause(int spins) {
        if (spins < SPINS_BEFORE_YIELD) {
            Thread.onSpinWait();
        } else {
            Thread.yield();
        }
    }
}
