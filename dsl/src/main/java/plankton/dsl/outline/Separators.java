package plankton.dsl.outline;

import java.util.List;
import java.util.Optional;

/** Finds what separates the cells of a point list or a table, from a sample of its lines. */
final class Separators {
    /** On a tie the earlier wins, since a comma beside any other separator is a decimal mark. */
    static final List<Character> ALL = List.of(';', '\t', '|', Row.BLANKS, ',');

    private static final List<Character> UNMISTAKABLE = List.of(';', '\t', '|');

    private Separators() {}

    /** The one that makes most lines into two numbers or more; empty if none makes any. */
    static Optional<Character> ofNumbers(List<Row> sample) {
        Optional<Character> best = Optional.empty();
        long most = 0;
        for (char separator : ALL) {
            // A line of nothing but numbers counts twice, so that notes do not outvote a short table.
            long count = sample.stream()
                    .map(row -> row.split(separator))
                    .filter(Row::isPoint)
                    .mapToLong(row -> row.isAllNumbers() ? 2 : 1)
                    .sum();
            if (count > most) {
                best = Optional.of(separator);
                most = count;
            }
        }
        return best;
    }

    /** A table may also have empty cells, text with blanks in it, and a single number on each line. */
    static char ofTable(List<Row> sample) {
        List<Row> data = sample.stream()
                .filter(row ->
                        ALL.stream().anyMatch(any -> !row.split(any).numbers().isEmpty()))
                .toList();
        return commonest(UNMISTAKABLE, data, true)
                .or(() -> commonest(List.of(','), data, true).filter(comma -> data.stream()
                        .noneMatch(row -> row.split(Row.BLANKS).isPoint()
                                && row.split(Row.BLANKS).isAllNumbers())))
                .or(() -> ofNumbers(data))
                .or(() -> commonest(List.of(Row.BLANKS), data, true))
                .or(() -> data.isEmpty() ? commonest(List.of(';', '\t', '|', ','), sample, false) : Optional.empty())
                .orElse(';');
    }

    /** The first that parts at least half of the lines. */
    private static Optional<Character> commonest(List<Character> separators, List<Row> lines, boolean needsNumber) {
        return separators.stream()
                .filter(separator -> {
                    long parted = lines.stream()
                            .map(row -> row.split(separator))
                            .filter(row -> row.cells().size() > 1
                                    && !(needsNumber && row.numbers().isEmpty()))
                            .count();
                    return parted > 0 && 2 * parted >= lines.size();
                })
                .findFirst();
    }
}
