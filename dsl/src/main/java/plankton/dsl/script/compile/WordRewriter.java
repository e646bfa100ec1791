package plankton.dsl.script.compile;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import org.codehaus.groovy.ast.ASTNode;
import org.codehaus.groovy.ast.ClassHelper;
import org.codehaus.groovy.ast.ClassNode;
import org.codehaus.groovy.ast.Parameter;
import org.codehaus.groovy.ast.expr.ArgumentListExpression;
import org.codehaus.groovy.ast.expr.BinaryExpression;
import org.codehaus.groovy.ast.expr.ClassExpression;
import org.codehaus.groovy.ast.expr.ConstantExpression;
import org.codehaus.groovy.ast.expr.DeclarationExpression;
import org.codehaus.groovy.ast.expr.Expression;
import org.codehaus.groovy.ast.expr.ListExpression;
import org.codehaus.groovy.ast.expr.MapEntryExpression;
import org.codehaus.groovy.ast.expr.MapExpression;
import org.codehaus.groovy.ast.expr.MethodCallExpression;
import org.codehaus.groovy.ast.expr.NamedArgumentListExpression;
import org.codehaus.groovy.ast.expr.StaticMethodCallExpression;
import org.codehaus.groovy.ast.expr.VariableExpression;
import org.codehaus.groovy.ast.stmt.BlockStatement;
import org.codehaus.groovy.ast.stmt.CatchStatement;
import org.codehaus.groovy.ast.stmt.EmptyStatement;
import org.codehaus.groovy.ast.stmt.ExpressionStatement;
import org.codehaus.groovy.ast.stmt.Statement;
import org.codehaus.groovy.ast.stmt.TryCatchStatement;
import org.codehaus.groovy.control.SourceUnit;
import org.codehaus.groovy.syntax.Types;
import plankton.dsl.script.words.Draft;
import plankton.dsl.script.words.Functions;
import plankton.dsl.script.words.Given;
import plankton.dsl.script.words.Hints;
import plankton.dsl.script.words.Scope;
import plankton.dsl.script.words.Word;

/**
 * Sends each call of a word straight to the language, so that no variable of the same name can catch it, and guards each
 * statement so that the script goes on after a mistake.
 */
final class WordRewriter extends Pass {
    private static final ClassNode DRAFT = ClassHelper.make(Draft.class);
    private static final Set<String> MATH = Hints.mathFunctions();

    WordRewriter(SourceUnit source, Notes notes) {
        super(source, notes);
    }

    @Override
    public void visitBlockStatement(BlockStatement block) {
        List<Statement> statements = block.getStatements();
        for (int i = 0; i < statements.size(); i++) {
            Statement statement = statements.get(i);
            String word = statedWord(statement);
            statement.visit(this);
            if (!word.isEmpty()) {
                statements.set(i, guarded(statement, word));
            }
        }
    }

    @Override
    public void visitMethodCallExpression(MethodCallExpression call) {
        String name = bareName(call);
        super.visitMethodCallExpression(call);
        if (meansWord(name)) {
            checkPlace(call, name);
            joinVectors(call);
            List<Expression> given =
                    arguments(call).stream().map(WordRewriter::plain).toList();
            redirect(call, DRAFT);
            call.setMethod(new ConstantExpression("say"));
            call.setArguments(located(call, name, new ListExpression(new ArrayList<>(given))));
        } else if (Scope.isImported(name) && !isOwnMethod(name)) {
            checkKeys(call, Scope.ANYWHERE.word(name));
            joinVectors(call);
            if (notes.isVariable(name)) {
                redirect(call, ClassHelper.make(Functions.class));
            }
        } else if (isMath(call) && notes.isVariable(name) && !notes.mayBeClosure(name) && !isOwnMethod(name)) {
            redirect(call, ClassHelper.make(Math.class));
        }
    }

    /** {@code random()} is that of Math, and {@code random(seed)} a word. */
    private static boolean isMath(MethodCallExpression call) {
        return MATH.contains(bareName(call))
                && (!Scope.ANYWHERE.has(bareName(call)) || arguments(call).isEmpty());
    }

    /** The word of a statement that states something, or tries to; else empty. */
    private String statedWord(Statement statement) {
        if (context.kind() != Context.Kind.SET_UP || !(statement instanceof ExpressionStatement simple)) {
            return "";
        }
        if (simple.getExpression() instanceof BinaryExpression assignment
                && !(assignment instanceof DeclarationExpression)
                && assignment.getOperation().getType() == Types.ASSIGN
                && assignment.getLeftExpression() instanceof VariableExpression variable) {
            return context.scope().isBlock() ? variable.getName() : "";
        }
        if (simple.getExpression() instanceof StaticMethodCallExpression refusal) {
            return refusal.getMethod();
        }
        String name = bareName(simple.getExpression());
        return meansWord(name) || !context.yields() ? name : "";
    }

    private Statement guarded(Statement statement, String word) {
        String caught = "$failure";
        Expression report = new StaticMethodCallExpression(
                DRAFT, "failed", located(statement, word, new VariableExpression(caught)));
        TryCatchStatement guard = new TryCatchStatement(statement, EmptyStatement.INSTANCE);
        guard.addCatch(new CatchStatement(
                new Parameter(ClassHelper.make(Exception.class), caught), new ExpressionStatement(report)));
        return positioned(guard, statement);
    }

    private ArgumentListExpression located(ASTNode at, String word, Expression last) {
        return new ArgumentListExpression(new Expression[] {
            new ConstantExpression(notes.file().unitName()),
            new ConstantExpression(at.getLineNumber(), true),
            new ConstantExpression(word),
            last
        });
    }

    private void checkPlace(MethodCallExpression call, String name) {
        if (context.kind() == Context.Kind.LAW) {
            boolean ofRun = Set.of("body", "bodies", "wall", "time").contains(name);
            notes.mistake(
                    call,
                    name,
                    "`" + name + "` states the case, and cannot be used while it runs."
                            + (ofRun ? " To read the run, write `run." + name + "(...)`." : ""));
        }
    }

    private void checkKeys(MethodCallExpression call, Word function) {
        for (MapEntryExpression entry : namedArguments(call)) {
            if (entry.getKeyExpression() instanceof ConstantExpression key
                    && !function.keys().isEmpty()
                    && !function.keys().contains(key.getText())) {
                notes.mistake(entry, key.getText() + ":", Hints.unknownKey(function, key.getText()));
            }
        }
    }

    /** Reads {@code velocity: u, v} as {@code velocity: [u, v]}. */
    private static void joinVectors(MethodCallExpression call) {
        if (Scope.CASE.has(bareName(call))) {
            // At the top level, `from:` and `to:` take lists and names.
            return;
        }
        List<MapEntryExpression> named = namedArguments(call);
        List<Expression> written = new ArrayList<>(named);
        written.addAll(
                arguments(call).subList(named.isEmpty() ? 0 : 1, arguments(call).size()));
        written.sort(Comparator.comparingInt(ASTNode::getLineNumber).thenComparingInt(ASTNode::getColumnNumber));
        boolean nameIsGiven = Scope.ANYWHERE.has(bareName(call))
                || Set.of("prescribe", "initial").contains(bareName(call));
        for (int i = 0; i + 1 < written.size(); i++) {
            Expression next = written.get(i + 1);
            nameIsGiven |= !(written.get(i) instanceof MapEntryExpression);
            if (nameIsGiven
                    && written.get(i) instanceof MapEntryExpression entry
                    && Given.VECTOR_KEYS.contains(entry.getKeyExpression().getText())
                    && !(next instanceof MapEntryExpression)) {
                entry.setValueExpression(
                        new ListExpression(new ArrayList<>(List.of(entry.getValueExpression(), next))));
                arguments(call).remove(next);
            }
        }
    }

    private static List<MapEntryExpression> namedArguments(MethodCallExpression call) {
        List<Expression> arguments = arguments(call);
        return !arguments.isEmpty() && arguments.get(0) instanceof MapExpression named
                ? named.getMapEntryExpressions()
                : List.of();
    }

    private static Expression plain(Expression argument) {
        return argument instanceof NamedArgumentListExpression named
                ? positioned(new MapExpression(named.getMapEntryExpressions()), named)
                : argument;
    }

    private static void redirect(MethodCallExpression call, ClassNode target) {
        call.setObjectExpression(new ClassExpression(target));
        call.setImplicitThis(false);
    }
}
