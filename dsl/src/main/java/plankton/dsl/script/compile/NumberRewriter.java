package plankton.dsl.script.compile;

import java.math.BigDecimal;
import java.util.Objects;
import java.util.Optional;
import org.codehaus.groovy.ast.ASTNode;
import org.codehaus.groovy.ast.ClassCodeExpressionTransformer;
import org.codehaus.groovy.ast.ClassHelper;
import org.codehaus.groovy.ast.ClassNode;
import org.codehaus.groovy.ast.Parameter;
import org.codehaus.groovy.ast.PropertyNode;
import org.codehaus.groovy.ast.expr.ArgumentListExpression;
import org.codehaus.groovy.ast.expr.BinaryExpression;
import org.codehaus.groovy.ast.expr.ClosureExpression;
import org.codehaus.groovy.ast.expr.ConstantExpression;
import org.codehaus.groovy.ast.expr.Expression;
import org.codehaus.groovy.ast.expr.PropertyExpression;
import org.codehaus.groovy.ast.expr.StaticMethodCallExpression;
import org.codehaus.groovy.control.SourceUnit;
import org.codehaus.groovy.syntax.Types;
import plankton.dsl.script.mistakes.Typos;
import plankton.dsl.script.words.Arithmetic;
import plankton.dsl.script.words.Hints;
import plankton.dsl.script.words.Unit;

/** Makes decimals, quotients and powers {@code double}, works out units on literals, and refuses {@code ^}. */
final class NumberRewriter extends ClassCodeExpressionTransformer {
    private static final ClassNode ARITHMETIC = ClassHelper.make(Arithmetic.class);

    private final SourceUnit source;
    private final Notes notes;

    NumberRewriter(SourceUnit source, Notes notes) {
        this.source = source;
        this.notes = notes;
    }

    void run() {
        for (ClassNode type : source.getAST().getClasses()) {
            type.visitContents(this);
            visitObjectInitializerStatements(type);
        }
    }

    @Override
    protected SourceUnit getSourceUnit() {
        return source;
    }

    /** A property is visited through its field. */
    @Override
    public void visitProperty(PropertyNode property) {}

    @Override
    public Expression transform(Expression expression) {
        if (expression instanceof ConstantExpression constant && constant.getValue() instanceof BigDecimal decimal) {
            return real(decimal.doubleValue(), constant);
        } else if (expression instanceof ConstantExpression constant && isFortranMantissa(constant)) {
            return notes.refusal(constant, Typos.EXPONENT);
        } else if (expression instanceof ClosureExpression closure) {
            transformClosure(closure);
            return closure;
        }
        Expression transformed = super.transform(expression);
        if (transformed instanceof PropertyExpression property) {
            return withUnit(property);
        }
        return transformed instanceof BinaryExpression binary ? transformOperator(binary) : transformed;
    }

    /** Groovy reads {@code 1d-4} as the double 1, less 4. */
    private boolean isFortranMantissa(ConstantExpression constant) {
        if (!(constant.getValue() instanceof Double) || constant.getLastLineNumber() < 1) {
            return false;
        }
        String line = Objects.toString(source.getSource().getLine(constant.getLastLineNumber(), null), "");
        return line.matches(".{" + Math.max(0, constant.getLastColumnNumber() - 2) + "}[dD][-+]?\\d.*");
    }

    private void transformClosure(ClosureExpression closure) {
        if (closure.getParameters() != null) {
            for (Parameter parameter : closure.getParameters()) {
                if (parameter.hasInitialExpression()) {
                    parameter.setInitialExpression(transform(parameter.getInitialExpression()));
                }
            }
        }
        closure.getCode().visit(this);
    }

    private Expression withUnit(PropertyExpression property) {
        String name = property.getPropertyAsString();
        if (name == null
                || !(property.getObjectExpression() instanceof ConstantExpression constant
                        && constant.getValue() instanceof Number amount)) {
            return property;
        }
        Optional<Unit> unit = Unit.labelled(name);
        if (unit.isEmpty() && !name.equals("class")) {
            return notes.refusal(property, Hints.unknownUnit(name));
        }
        return unit.isEmpty() ? property : real(unit.get().times(amount.doubleValue()), property);
    }

    private Expression transformOperator(BinaryExpression binary) {
        Expression left = binary.getLeftExpression();
        Expression right = binary.getRightExpression();
        switch (binary.getOperation().getType()) {
            case Types.DIVIDE, Types.DIVIDE_EQUAL ->
                binary.setRightExpression(
                        right instanceof ConstantExpression constant && constant.getValue() instanceof Number number
                                ? real(number.doubleValue(), right)
                                : arithmetic("divisor", right, right));
            case Types.POWER -> {
                return arithmetic("power", binary, left, right);
            }
            case Types.BITWISE_XOR, Types.BITWISE_XOR_EQUAL -> {
                notes.mistake(
                        binary, "^", "`^` is not a power in Groovy: write `**`. For exclusive or, write `a.xor(b)`.");
                return arithmetic("power", binary, left, right);
            }
            default -> {}
        }
        return binary;
    }

    private static Expression arithmetic(String method, ASTNode at, Expression... operands) {
        return Pass.positioned(
                new StaticMethodCallExpression(ARITHMETIC, method, new ArgumentListExpression(operands)), at);
    }

    private static Expression real(double value, ASTNode at) {
        return Pass.positioned(new ConstantExpression(value, true), at);
    }
}
