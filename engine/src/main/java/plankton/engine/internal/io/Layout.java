package plankton.engine.internal.io;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The names of the files in a result folder. */
public final class Layout {
    /** The version of the layout and of the formats of the summary, the tables and the frames. */
    public static final int FORMAT = 1;

    public static final String SUMMARY = "summary.json";
    public static final String SERIES = "series.csv";
    public static final String BODIES = "bodies.csv";
    public static final String WALLS = "walls.csv";
    public static final String PROBES = "probes.csv";
    public static final String REPORT = "report.html";
    public static final String PICTURE = "last-frame.png";
    public static final String CHECKPOINT = "checkpoint.bin";
    public static final String PREVIOUS_CHECKPOINT = "checkpoint.previous.bin";
    public static final String LOCK = ".plankton-lock";
    public static final String LINES = "lines";
    public static final String FRAMES = "frames";

    static final String PARTICLE_SERIES = "particles";
    static final String BODY_SERIES = "bodies";

    static final List<String> COLLECTIONS = List.of(collection(PARTICLE_SERIES), collection(BODY_SERIES));

    /** What every run writes, beside its tables and frames. */
    public static final List<String> FILES =
            List.of(SUMMARY, CHECKPOINT, PREVIOUS_CHECKPOINT, COLLECTIONS.get(0), COLLECTIONS.get(1), REPORT, PICTURE);

    private Layout() {}

    /** The file of a line profile, relative to the folder. */
    public static String line(String name) {
        return LINES + "/" + FileNames.safe(name) + ".csv";
    }

    static String collection(String series) {
        return series + ".pvd";
    }

    static String frame(String series, int index) {
        String digits = Integer.toString(index);
        return FRAMES + "/" + series + "-" + "0".repeat(Math.max(0, 6 - digits.length())) + digits + ".vtp";
    }

    /** The frame files in a folder whose index is {@code first} or more. */
    static List<Path> framesFrom(Path folder, int first) throws IOException {
        List<Path> found = new ArrayList<>();
        if (Files.isDirectory(folder.resolve(FRAMES))) {
            Pattern frameName = Pattern.compile("(?:particles|bodies)-(\\d{6,9})\\.vtp");
            try (DirectoryStream<Path> files = Files.newDirectoryStream(folder.resolve(FRAMES))) {
                for (Path file : files) {
                    Matcher name = frameName.matcher(file.getFileName().toString());
                    if (name.matches() && Integer.parseInt(name.group(1)) >= first) {
                        found.add(file);
                    }
                }
            }
        }
        return found;
    }
}
