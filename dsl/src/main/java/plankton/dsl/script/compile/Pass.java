package plankton.dsl.script.compile;

import java.util.List;
import java.util.regex.Pattern;
import org.codehaus.groovy.ast.ASTNode;
import org.codehaus.groovy.ast.ClassCodeVisitorSupport;
import org.codehaus.groovy.ast.ClassNode;
import org.codehaus.groovy.ast.MethodNode;
import org.codehaus.groovy.ast.PropertyNode;
import org.codehaus.groovy.ast.expr.ClosureExpression;
import org.codehaus.groovy.ast.expr.Expression;
import org.codehaus.groovy.ast.expr.MapExpression;
import org.codehaus.groovy.ast.expr.MethodCall;
import org.codehaus.groovy.ast.expr.MethodCallExpression;
import org.codehaus.groovy.ast.expr.TupleExpression;
import org.codehaus.groovy.control.SourceUnit;
import plankton.dsl.script.words.Scope;
import plankton.dsl.script.words.Word;

/** A walk over one file that knows the {@link Context} of each node. */
abstract class Pass extends ClassCodeVisitorSupport {
    private static final Pattern LOOP = Pattern.compile(
            "each.*|collect.*|find.*|count.*|times|upto|downto|step|sum|min|max|sort|any|every|inject|forEach|groupBy");

    final Notes notes;
    private final SourceUnit source;
    Context context;
    ClassNode owner;

    Pass(SourceUnit source, Notes notes) {
        this.source = source;
        this.notes = notes;
    }

    /** The name of a call such as {@code f(x)} that has no receiver; else empty. */
    static String bareName(Expression expression) {
        return expression instanceof MethodCallExpression call
                        && call.isImplicitThis()
                        && call.getMethodAsString() != null
                ? call.getMethodAsString()
                : "";
    }

    /** Named arguments come first, as one map. */
    static List<Expression> arguments(MethodCall call) {
        return call.getArguments() instanceof TupleExpression tuple
                ? tuple.getExpressions()
                : List.of(call.getArguments());
    }

    /** Whether the name is a word that states something, as opposed to a function. */
    static boolean isStatementWord(String name) {
        List<Scope> homes = Scope.knowing(name);
        return !homes.isEmpty() && !homes.contains(Scope.ANYWHERE);
    }

    static <T extends ASTNode> T positioned(T node, ASTNode like) {
        node.setSourcePosition(like);
        return node;
    }

    void run() {
        for (ClassNode type : List.copyOf(source.getAST().getClasses())) {
            owner = type;
            context = type.isScript() ? Context.HELPER : Context.CLASS;
            type.visitContents(this);
            visitObjectInitializerStatements(type);
        }
    }

    @Override
    protected SourceUnit getSourceUnit() {
        return source;
    }

    @Override
    public void visitMethod(MethodNode method) {
        within(method.isScriptBody() ? Context.TOP : context, () -> super.visitMethod(method));
    }

    /** A property is visited through its field. */
    @Override
    public void visitProperty(PropertyNode property) {}

    @Override
    public void visitMethodCallExpression(MethodCallExpression call) {
        for (Expression argument : arguments(call)) {
            if (argument instanceof MapExpression named) {
                named.getMapEntryExpressions().forEach(entry -> classify(entry.getValueExpression(), call));
            }
            classify(argument, call);
        }
        super.visitMethodCallExpression(call);
    }

    @Override
    public void visitClosureExpression(ClosureExpression closure) {
        Context known = closure.getNodeMetaData(Context.class);
        Context unbound = context.kind() == Context.Kind.SET_UP ? Context.HELPER : context;
        within(known == null ? unbound : known, () -> super.visitClosureExpression(closure));
    }

    /** Whether a bare call of this name means a word, rather than a method or a closure of the user's. */
    final boolean meansWord(String name) {
        if (!context.hasWords() || !isStatementWord(name)) {
            return false;
        }
        if (Scope.isYielding(name) || context.scope().yields(name)) {
            // Otherwise Groovy looks for the user's own, and the word is said only if it finds none.
            return context.scope().has(name) && !notes.ownNames().mayHave(name);
        }
        if (context.scope().isBlock() && context.scope().has(name)) {
            return true;
        }
        boolean beatsVariable = context.kind() != Context.Kind.LAW && Scope.CASE.has(name);
        return !isOwnMethod(name) && (beatsVariable || !notes.mayBeClosure(name));
    }

    final boolean isOwnMethod(String name) {
        for (ClassNode type = owner; type != null; type = type.getOuterClass()) {
            if (!type.getDeclaredMethods(name).isEmpty()) {
                return true;
            }
        }
        return false;
    }

    /** Decides the context of a closure while the call that takes it is still as it was written. */
    private void classify(Expression argument, MethodCallExpression call) {
        if (!(argument instanceof ClosureExpression closure) || closure.getNodeMetaData(Context.class) != null) {
            return;
        }
        String name = bareName(call);
        String method = String.valueOf(call.getMethodAsString());
        Context inner;
        if (method.equals("with") || method.equals("tap")) {
            inner = Context.DELEGATED;
        } else if (meansWord(name) || (context.hasWords() && Scope.isImported(name))) {
            inner = Scope.openedBy(name).map(Context::of).orElse(Context.LAW);
            if (inner.equals(Context.LAW) && arguments(call).contains(closure)) {
                closure.putNodeMetaData(Word.class, Scope.knowing(name).get(0).word(name));
            }
        } else if (name.isEmpty() && LOOP.matcher(method).matches()) {
            inner = context.inner();
        } else {
            inner = context.hasWords() ? Context.OPAQUE : Context.DELEGATED;
        }
        closure.putNodeMetaData(Context.class, inner);
    }

    private void within(Context inner, Runnable visit) {
        Context outer = context;
        context = inner;
        visit.run();
        context = outer;
    }
}
