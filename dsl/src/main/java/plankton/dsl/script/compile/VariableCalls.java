package plankton.dsl.script.compile;

import java.util.stream.Stream;
import org.codehaus.groovy.ast.ClassHelper;
import org.codehaus.groovy.ast.ClassNode;
import org.codehaus.groovy.ast.FieldNode;
import org.codehaus.groovy.ast.MethodNode;
import org.codehaus.groovy.ast.expr.ArgumentListExpression;
import org.codehaus.groovy.ast.expr.ClassExpression;
import org.codehaus.groovy.ast.expr.ConstantExpression;
import org.codehaus.groovy.ast.expr.Expression;
import org.codehaus.groovy.ast.expr.MethodCallExpression;
import org.codehaus.groovy.ast.expr.StaticMethodCallExpression;
import org.codehaus.groovy.ast.expr.VariableExpression;
import org.codehaus.groovy.control.SourceUnit;
import plankton.dsl.script.words.Scope;
import plankton.dsl.script.words.WordCall;
import plankton.dsl.script.words.YieldingFunctions;

/**
 * Lets {@code if (steady) steady()} say the word. Groovy has made it a call of the variable, and only the value can
 * tell whether that is meant. Also leads calls of yielding functions to them, where the user has nothing of that name.
 */
final class VariableCalls extends Pass {
    /** Null outside one. */
    private MethodNode method;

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
                && mayBeWord(variable)) {
            Expression arguments = new ArgumentListExpression(new Expression[] {
                variable,
                new ConstantExpression(notes.file().unitName()),
                new ConstantExpression(call.getLineNumber(), true),
                new ConstantExpression(variable.getName())
            });
            call.setObjectExpression(
                    new StaticMethodCallExpression(ClassHelper.make(WordCall.class), "unless", arguments));
        } else if (Scope.ANYWHERE.yields(bareName(call)) && isBoundEarly() && !hasOwn(bareName(call))) {
            call.setObjectExpression(new ClassExpression(ClassHelper.make(YieldingFunctions.class)));
            call.setImplicitThis(false);
        }
    }

    private boolean mayBeWord(VariableExpression variable) {
        return Scope.ANYWHERE.yields(variable.getName())
                ? !isTypeChecked()
                        && !(variable.getAccessedVariable() != null
                                && variable.getAccessedVariable()
                                        .getOriginType()
                                        .equals(ClassHelper.CLOSURE_TYPE))
                : context.kind() == Context.Kind.SET_UP && Scope.yieldsSomewhere(variable.getName());
    }

    /** A script finds a yielding function when the call runs and nothing else answers. Other code cannot. */
    private boolean isBoundEarly() {
        return !owner.isScript() || isTypeChecked() || (method != null && method.isStatic());
    }

    private boolean isTypeChecked() {
        return Stream.concat(
                        owner.getAnnotations().stream(),
                        method == null ? Stream.empty() : method.getAnnotations().stream())
                .anyMatch(annotation ->
                        annotation.getClassNode().getName().matches("groovy.transform.(CompileStatic|TypeChecked)"));
    }

    /** A field counts unless it is known to hold something that cannot be called, as in {@code Random random = random(1)}. */
    private boolean hasOwn(String name) {
        for (ClassNode type = owner; type != null; type = type.getOuterClass()) {
            FieldNode field = type.getField(name);
            boolean isCallable = field != null
                    && (field.isDynamicTyped()
                            ? !(field.getInitialExpression() instanceof MethodCallExpression)
                            : !field.getType().getMethods("call").isEmpty());
            if (isCallable
                    || !type.getMethods(name).isEmpty()
                    || (!type.isScript() && !type.getMethods("methodMissing").isEmpty())) {
                return true;
            }
        }
        return false;
    }

    @Override
    public void visitMethod(MethodNode node) {
        MethodNode outer = method;
        method = node;
        super.visitMethod(node);
        method = outer;
    }
}
