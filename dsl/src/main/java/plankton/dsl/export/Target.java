package plankton.dsl.export;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import plankton.engine.internal.io.Csv;
import plankton.engine.internal.io.FileStart;
import plankton.engine.internal.io.Layout;

/** The file to write. An earlier export gives way; any other file only if the user says so, and a result never. */
record Target(Path file, Format format) {
    /** Near the start of each picture and VTK file. */
    static final String MARK = "Written by plankton export";

    private static final int HEAD_BYTES = 4096;
    private static final Set<String> RESULTS =
            Set.of(Layout.SERIES, Layout.BODIES, Layout.WALLS, Layout.PROBES, Layout.PICTURE);

    enum Format {
        PNG,
        SVG,
        GIF,
        CSV,
        VTI
    }

    static Target of(Path file) {
        for (Format format : Format.values()) {
            if (file.toString().toUpperCase(Locale.ROOT).endsWith("." + format)) {
                return new Target(file, format);
            }
        }
        throw new IllegalArgumentException("Cannot tell what to write to " + file + ". Its name must end in .png or"
                + " .svg for a figure, .gif for a movie, or .csv or .vti for a grid.");
    }

    boolean isGrid() {
        return format == Format.CSV || format == Format.VTI;
    }

    /** Makes its folder, or throws if the file must not be written. */
    void prepare(boolean overwrite) throws IOException {
        Path parent = Files.createDirectories(file.toAbsolutePath().getParent()).toRealPath();
        boolean isResult = parent.endsWith(Layout.LINES)
                ? format == Format.CSV && Files.exists(parent.resolveSibling(Layout.SUMMARY))
                : RESULTS.contains(file.getFileName().toString()) && Files.exists(parent.resolve(Layout.SUMMARY));
        if (isResult) {
            throw new IllegalArgumentException(file + " is a name for a run's own results. Choose another.");
        }
        if (FileStart.isTaken(file) && !overwrite && !isEarlierExport()) {
            throw new IllegalArgumentException(
                    file + " exists, and is not an earlier export. Choose another name, or add --overwrite.");
        }
    }

    private boolean isEarlierExport() throws IOException {
        if (!FileStart.isPlain(file)) {
            return false;
        }
        try (InputStream in = Files.newInputStream(file)) {
            String head = new String(in.readNBytes(HEAD_BYTES), StandardCharsets.ISO_8859_1);
            return format == Format.CSV ? isGridTable(head) : head.contains(MARK);
        }
    }

    /** A table has no room for a mark. Measured data may have the same columns, but not every digit of a double. */
    private static boolean isGridTable(String head) {
        String rows = head.substring(head.indexOf('\n') + 1, head.lastIndexOf('\n') + 1);
        return head.startsWith(Grid.COLUMNS)
                && Pattern.compile("\\d{14}|^(.*,0\\.0,0\\.0,0\\.0\\n){4}")
                        .matcher(rows)
                        .find()
                && Pattern.compile("[,\n]").splitAsStream(rows).allMatch(Target::isAsWritten);
    }

    private static boolean isAsWritten(String cell) {
        try {
            return cell.isEmpty() || Csv.number(Double.parseDouble(cell)).equals(cell);
        } catch (NumberFormatException e) {
            return false;
        }
    }
}
