package plankton.dsl.report;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * What a report leaves out.
 *
 * @param thinned clauses on what it drops to stay small
 * @param lost sentences on what is missing from the result folder, or damaged
 */
record Omissions(List<String> thinned, List<String> lost) {
    private static final int MOST_LISTED = 10;

    Omissions() {
        this(new ArrayList<>(), new ArrayList<>());
    }

    /** The losses, with a count in place of a long tail. */
    List<String> losses() {
        return lost.size() <= MOST_LISTED
                ? lost
                : Stream.concat(
                                lost.stream().limit(MOST_LISTED),
                                Stream.of((lost.size() - MOST_LISTED) + " more files are missing or damaged."))
                        .toList();
    }
}
