package plankton.dsl.script.compile;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.codehaus.groovy.ast.ASTNode;
import org.codehaus.groovy.ast.expr.ArgumentListExpression;
import org.codehaus.groovy.ast.expr.BinaryExpression;
import org.codehaus.groovy.ast.expr.BooleanExpression;
import org.codehaus.groovy.ast.expr.ConstantExpression;
import org.codehaus.groovy.ast.expr.DeclarationExpression;
import org.codehaus.groovy.ast.expr.ElvisOperatorExpression;
import org.codehaus.groovy.ast.expr.Expression;
import org.codehaus.groovy.ast.expr.ListExpression;
import org.codehaus.groovy.ast.expr.MethodCallExpression;
import org.codehaus.groovy.ast.expr.PropertyExpression;
import org.codehaus.groovy.ast.expr.TernaryExpression;
import org.codehaus.groovy.ast.expr.UnaryMinusExpression;
import org.codehaus.groovy.ast.expr.UnaryPlusExpression;
import org.codehaus.groovy.ast.expr.VariableExpression;
import org.codehaus.groovy.ast.stmt.BlockStatement;
import org.codehaus.groovy.ast.stmt.ExpressionStatement;
import org.codehaus.groovy.ast.stmt.Statement;
import org.codehaus.groovy.control.SourceUnit;
import org.codehaus.groovy.syntax.Types;
import plankton.dsl.script.mistakes.Typos;
import plankton.dsl.script.words.Scope;

/**
 * Gives a statement the meaning that it has to a reader. To Groovy, {@code angle -30.deg} is a subtraction, {@code at [1,
 * 2]} a subscript, and {@code spacing (w + h) / 40} divides the result of a call. What has no such meaning, and would
 * silently do nothing, is a mistake.
 */
final class StatementMender extends Pass {
    private static final Set<Integer> ARITHMETIC =
            Set.of(Types.PLUS, Types.MINUS, Types.MULTIPLY, Types.DIVIDE, Types.POWER);

    private boolean valueMayBeUsed;
    private String foundWord;

    StatementMender(SourceUnit source, Notes notes) {
        super(source, notes);
    }

    @Override
    public void visitBlockStatement(BlockStatement block) {
        List<Statement> statements = block.getStatements();
        for (int i = 0; i < statements.size(); i++) {
            if (statements.get(i) instanceof ExpressionStatement statement) {
                while (splitChain(statement, statements, i)) {
                    statement.setSourcePosition(statement.getExpression());
                }
            }
            boolean lastOrContinued = i == statements.size() - 1
                    || (statements.get(i + 1) instanceof ExpressionStatement next
                            && startsWithSign(next.getExpression(), false));
            valueMayBeUsed = context.yields() && lastOrContinued;
            statements.get(i).visit(this);
        }
    }

    @Override
    public void visitExpressionStatement(ExpressionStatement statement) {
        if (context.hasWords() && !(statement.getExpression() instanceof DeclarationExpression)) {
            mendLabel(statement);
            mend(statement);
        }
        misuseOf(statement.getExpression())
                .ifPresent(message -> statement.setExpression(notes.refusal(statement, message)));
        boolean outer = valueMayBeUsed;
        valueMayBeUsed = true;
        super.visitExpressionStatement(statement);
        valueMayBeUsed = outer;
    }

    /** {@code metric 'drag' { }} parses as a call of a method named drag. */
    @Override
    public void visitMethodCallExpression(MethodCallExpression call) {
        List<Expression> arguments = arguments(call);
        if (meansWord(bareName(call)) && !arguments.isEmpty()) {
            int last = arguments.size() - 1;
            if (arguments.get(last) instanceof MethodCallExpression inner
                    && inner.isImplicitThis()
                    && notes.startsWithQuote(inner.getMethod())) {
                arguments.set(last, inner.getMethod());
                arguments.addAll(arguments(inner));
            }
        }
        super.visitMethodCallExpression(call);
    }

    /** Two words on one line parse as a chain of calls. */
    private boolean splitChain(ExpressionStatement statement, List<Statement> statements, int index) {
        if (!(statement.getExpression() instanceof MethodCallExpression second)
                || second.isImplicitThis()
                || !context.scope().isBlock()
                || !context.scope().has(String.valueOf(second.getMethodAsString()))
                || !startsWithWord(second.getObjectExpression())) {
            return false;
        }
        statement.setExpression(second.getObjectExpression());
        Expression call = call(second.getMethodAsString(), second.getArguments(), second);
        statements.add(index + 1, positioned(new ExpressionStatement(call), second));
        return true;
    }

    private boolean startsWithWord(Expression expression) {
        return expression instanceof MethodCallExpression call
                && (call.isImplicitThis() ? meansWord(bareName(call)) : startsWithWord(call.getObjectExpression()));
    }

    private void mendLabel(ExpressionStatement statement) {
        List<String> labels = statement.getStatementLabels();
        if (labels == null || labels.isEmpty() || context.scope() == Scope.ANYWHERE) {
            return;
        }
        String label = labels.get(0);
        statement.setExpression(
                notes.refusal(
                        statement,
                        meansWord(label)
                                ? "A word takes its value without a colon: `" + label + " ...`."
                                : "`" + label
                                        + ":` belongs to no word. If it continues the line above, end that line with a comma."));
    }

    private void mend(ExpressionStatement statement) {
        Expression expression = statement.getExpression();
        if (expression instanceof VariableExpression variable && standsForWord(variable)) {
            statement.setExpression(call(variable.getName(), new ArgumentListExpression(), statement));
            return;
        }
        foundWord = null;
        Expression argument = bareName(expression).isEmpty() ? withoutLeadingWord(expression) : expression;
        if (foundWord != null) {
            statement.setExpression(call(foundWord, new ArgumentListExpression(argument), statement));
        }
    }

    /** Takes a word off the left end of an expression, and leaves it in {@link #foundWord}. */
    private Expression withoutLeadingWord(Expression expression) {
        if (expression instanceof BinaryExpression binary
                && !binary.getOperation().isA(Types.ASSIGNMENT_OPERATOR)) {
            if (binary.getLeftExpression() instanceof VariableExpression variable && standsForWord(variable)) {
                return operandOf(binary, variable);
            }
            binary.setLeftExpression(withoutLeadingWord(binary.getLeftExpression()));
        } else if (expression instanceof PropertyExpression property) {
            property.setObjectExpression(withoutLeadingWord(property.getObjectExpression()));
        } else if (expression instanceof TernaryExpression choice && !(choice instanceof ElvisOperatorExpression)) {
            Expression condition =
                    withoutLeadingWord(choice.getBooleanExpression().getExpression());
            return positioned(
                    new TernaryExpression(
                            new BooleanExpression(condition), choice.getTrueExpression(), choice.getFalseExpression()),
                    choice);
        } else if (expression instanceof MethodCallExpression call && !call.isImplicitThis()) {
            call.setObjectExpression(withoutLeadingWord(call.getObjectExpression()));
        } else if (expression instanceof MethodCallExpression call && takesPlainValue(bareName(call))) {
            List<Expression> arguments = arguments(call);
            if (arguments.size() == 1) {
                foundWord = bareName(call);
                return arguments.get(0);
            }
        }
        return expression;
    }

    private Expression operandOf(BinaryExpression binary, VariableExpression word) {
        Expression operand = binary.getRightExpression();
        int operator = binary.getOperation().getType();
        if (operator != Types.MINUS && operator != Types.PLUS && operator != Types.LEFT_SQUARE_BRACKET) {
            return binary;
        }
        foundWord = word.getName();
        return operator == Types.MINUS ? positioned(new UnaryMinusExpression(operand), operand) : operand;
    }

    private boolean takesPlainValue(String name) {
        return meansWord(name)
                && context.kind() != Context.Kind.LAW
                && (!Scope.CASE.has(name) || name.equals("gravity"));
    }

    /** A variable of the same name keeps its meaning where the value of the statement may be wanted. */
    private boolean standsForWord(VariableExpression variable) {
        return takesPlainValue(variable.getName()) && !(valueMayBeUsed && notes.isVariable(variable.getName()));
    }

    private Optional<String> misuseOf(Expression expression) {
        String function = bareName(expression);
        if (startsWithSign(expression, !valueMayBeUsed)) {
            return Optional.of(
                    "This line does not continue the one above. Put the `+` or `-` at the end of that line.");
        } else if (valueMayBeUsed) {
            return Optional.empty();
        } else if (Scope.isImported(function) && !function.equals("param") && !isOwnMethod(function)) {
            return Optional.of("`" + function + "` only makes a value, which nothing here takes." + takerOf(function));
        } else if (isArithmetic(expression) || (context.scope().isBlock() && isPlainValue(expression))) {
            return Typos.in(notes.file().line(expression.getLineNumber()))
                    .or(() -> Optional.of("The value of this line is not used. Is a word, a comma or an operator"
                            + " missing? A sum goes on in the next line only after a `+` or `-`."));
        }
        return Optional.empty();
    }

    private static String takerOf(String function) {
        String taker =
                switch (function) {
                    case "circle", "ellipse", "rectangle", "polygon", "outline" -> "shape";
                    case "contact", "lubrication" -> "pairForce";
                    case "propulsion" -> "force";
                    case "squirmer" -> "slip";
                    case "errorEstimate", "distanceTo", "gaps", "criterion" -> "refine n, by:";
                    default -> "";
                };
        return taker.isEmpty() ? "" : " Write `" + taker + " " + function + "(...)`.";
    }

    private static boolean startsWithSign(Expression expression, boolean alsoMinus) {
        if (expression instanceof BinaryExpression binary && isArithmetic(binary)) {
            return startsWithSign(binary.getLeftExpression(), alsoMinus);
        }
        return expression instanceof UnaryPlusExpression || (alsoMinus && expression instanceof UnaryMinusExpression);
    }

    private static boolean isArithmetic(Expression expression) {
        return expression instanceof BinaryExpression binary
                && ARITHMETIC.contains(binary.getOperation().getType());
    }

    private static boolean isPlainValue(Expression expression) {
        return expression instanceof ConstantExpression
                || expression instanceof ListExpression
                || expression instanceof PropertyExpression
                || (expression instanceof BinaryExpression binary
                        && binary.getOperation().getType() == Types.COMPARE_EQUAL);
    }

    private static Expression call(String word, Expression arguments, ASTNode at) {
        return positioned(new MethodCallExpression(new VariableExpression("this"), word, arguments), at);
    }
}
