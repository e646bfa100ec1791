package plankton.dsl.script.compile;

import plankton.dsl.script.words.Scope;

/**
 * What the surroundings tell about a piece of code.
 *
 * @param scope the block that it is written in; {@code ANYWHERE} if only running it can tell
 * @param yields whether the value of its last statement may be used
 */
record Context(Kind kind, Scope scope, boolean yields) {
    static final Context TOP = new Context(Kind.SET_UP, Scope.CASE, false);
    static final Context HELPER = new Context(Kind.SET_UP, Scope.ANYWHERE, true);
    static final Context LAW = new Context(Kind.LAW, Scope.ANYWHERE, true);
    static final Context CLASS = new Context(Kind.CLASS, Scope.ANYWHERE, true);
    static final Context OPAQUE = new Context(Kind.OPAQUE, Scope.ANYWHERE, true);
    static final Context DELEGATED = new Context(Kind.DELEGATED, Scope.ANYWHERE, true);

    enum Kind {
        /** Statements, blocks, methods and closures of a script. */
        SET_UP,
        /** A closure that the engine will call. */
        LAW,
        /** A member of one of the user's classes. */
        CLASS,
        /** A closure given to an unknown method, which may supply names of its own. */
        OPAQUE,
        /** A closure given to {@code with} or {@code tap}, whose calls are meant for another object. */
        DELEGATED
    }

    static Context of(Scope block) {
        return new Context(Kind.SET_UP, block, false);
    }

    /** That of a loop's closure. */
    Context inner() {
        return new Context(kind, scope, true);
    }

    boolean hasWords() {
        return kind != Kind.CLASS && kind != Kind.DELEGATED;
    }
}
