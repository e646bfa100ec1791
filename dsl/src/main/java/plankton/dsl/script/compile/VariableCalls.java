package plankton.dsl.script.compile;

import org.codehaus.groovy.ast.ClassHelper;
import org.codehaus.groovy.ast.expr.ArgumentListExpression;
import org.codehaus.groovy.ast.expr.ConstantExpression;
import org.codehaus.groovy.ast.expr.Expression;
import org.codehaus.groovy.ast.expr.MethodCallExpression;
import org.codehaus.groovy.ast.expr.StaticMethodCallExpression;
import org.codehaus.groovy.ast.expr.VariableExpression;
import org.codehaus.groovy.control.SourceUnit;
import plankton.dsl.script.words.Scope;
import plankton.dsl.script.words.WordCall;

/**
 * Lets {@code if (steady) steady()} say the word. Groovy has made it a call of the variable, and only the value can
 * tell whether that is meant.
 */
final class VariableCalls extends Pass {
    VariableCalls(SourceUnit source, Notes notes) {
        super(source, notes);
    }

    @Override
    public void visitMethodCallExpression(MethodCallExpression call) {
        super.visitMethodCallExpression(call);
        if (call.getObjectExpression() instanceof VariableExpression variable
                && "call".equals(call.getMethodAsString())
                && !call.isSafe()
                && !call.isSpreadSafe()
                && context.kind() == Context.Kind.SET_UP
                && Scope.isYielding(variable.getName())) {
            Expression arguments = new ArgumentListExpression(new Expression[] {
                variable,
                new ConstantExpression(notes.file().unitName()),
                new ConstantExpression(call.getLineNumber(), true),
                new ConstantExpression(variable.getName())
            });
            call.setObjectExpression(
                    new StaticMethodCallExpression(ClassHelper.make(WordCall.class), "unless", arguments));
        }
    }
}
