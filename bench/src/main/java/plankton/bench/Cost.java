package plankton.bench;

import java.util.List;

/** What a whole process took: seconds of wall and CPU time, and its largest resident memory. */
record Cost(double wall, double cpu, double bytes) {
    /** For GNU time: elapsed, user and system seconds, and the peak in units of 1,024 bytes. */
    static final String FORMAT = "%e %U %S %M";

    /** From the last line, as GNU time first remarks on an exit status that is not zero. */
    static Cost parse(List<String> lines) {
        String[] words = lines.get(lines.size() - 1).split(" ", -1);
        return new Cost(
                Double.parseDouble(words[0]),
                Double.parseDouble(words[1]) + Double.parseDouble(words[2]),
                1024 * Double.parseDouble(words[3]));
    }

    double megabytes() {
        return bytes / 1e6;
    }
}
