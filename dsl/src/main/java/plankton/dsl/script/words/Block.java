package plankton.dsl.script.words;

import java.util.Map;

/** What the words of all blocks share. */
abstract class Block {
    private final Scope scope;

    Block(Scope scope) {
        this.scope = scope;
    }

    final Scope scope() {
        return scope;
    }

    /** The name of the body or group that the block describes; empty for other blocks. */
    String subject() {
        return "";
    }

    /** Called each time the script enters the block. */
    void opened() {}

    final NamedArguments named(String word, Map<String, ?> given) {
        return new NamedArguments(scope.word(word), given);
    }
}
