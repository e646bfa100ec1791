package plankton.engine.internal.io;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** Lets one run at a time write to a folder. The operating system frees the lock when its process dies. */
public final class FolderLock implements Closeable {
    /** Closing any channel to a file drops every lock of the process on it, so the process keeps its own list. */
    private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();

    private final Path folder;
    private FileChannel channel;
    private OpenFile file;
    private boolean enforced = true;

    private FolderLock(Path folder) {
        this.folder = folder;
    }

    /** Creates the folder if need be, and locks it; empty if another run has. */
    public static Optional<FolderLock> acquire(Path folder) throws IOException {
        if (!Files.isDirectory(folder)) {
            Files.createDirectories(folder);
        }
        FolderLock lock = new FolderLock(folder.toRealPath());
        if (!HELD.add(lock.folder)) {
            return Optional.empty();
        }
        boolean taken = false;
        try {
            taken = lock.take();
        } finally {
            if (!taken) {
                lock.close();
            }
        }
        return taken ? Optional.of(lock) : Optional.empty();
    }

    private boolean take() throws IOException {
        channel = FileChannel.open(folder.resolve(Layout.LOCK), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        file = new OpenFile(folder.resolve(Layout.LOCK));
        try {
            return channel.tryLock() != null;
        } catch (IOException unsupported) {
            enforced = false;
            return true;
        }
    }

    /** False on a file system without locks, as some clusters have. */
    public boolean isEnforced() {
        return enforced;
    }

    /** The lock goes with its folder. If that is deleted, another run can take a new one of the same name. */
    public void requireInPlace() throws IOException {
        file.requireInPlace(0);
    }

    @Override
    public void close() throws IOException {
        try {
            if (channel != null) {
                channel.close();
            }
        } finally {
            HELD.remove(folder);
        }
    }
}
