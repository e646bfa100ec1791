package plankton.dsl.script.compile;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.codehaus.groovy.ast.ClassHelper;
import org.codehaus.groovy.ast.ClassNode;
import org.codehaus.groovy.ast.DynamicVariable;
import org.codehaus.groovy.ast.expr.BinaryExpression;
import org.codehaus.groovy.ast.expr.DeclarationExpression;
import org.codehaus.groovy.ast.expr.Expression;
import org.codehaus.groovy.ast.expr.MethodCallExpression;
import org.codehaus.groovy.ast.expr.PropertyExpression;
import org.codehaus.groovy.ast.expr.TupleExpression;
import org.codehaus.groovy.ast.expr.VariableExpression;
import org.codehaus.groovy.ast.stmt.ExpressionStatement;
import org.codehaus.groovy.control.SourceUnit;
import org.codehaus.groovy.syntax.Types;
import plankton.dsl.script.mistakes.Phrases;
import plankton.dsl.script.words.Hints;
import plankton.dsl.script.words.Scope;

/**
 * Once Groovy has resolved the variables: notes the names that it could not, also in code that has not run yet, and
 * refuses an assignment that looks like a word but would only change a variable.
 */
final class NameChecker extends Pass {
    private static final Set<String> ALWAYS_THERE =
            Set.of("this", "super", "it", "owner", "delegate", "thisObject", "binding", "metaClass", "out", "call");

    NameChecker(SourceUnit source, Notes notes) {
        super(source, notes);
    }

    @Override
    public void visitExpressionStatement(ExpressionStatement statement) {
        if (context.scope().isBlock()
                && statement.getExpression() instanceof BinaryExpression assignment
                && !(assignment instanceof DeclarationExpression)
                && assignment.getOperation().getType() == Types.ASSIGN
                && assignment.getLeftExpression() instanceof VariableExpression variable
                && !isUndeclared(variable)
                && context.scope().has(variable.getName())
                && !context.scope().yields(variable.getName())) {
            String word = variable.getName();
            notes.mistake(
                    assignment,
                    word,
                    "This would change the variable `" + word + "`, and not the `" + word + "` of `"
                            + context.scope().label() + " { }`. Leave out the `=`, or rename the variable.");
            assignment.setLeftExpression(new PropertyExpression(new VariableExpression("this"), word));
        }
        super.visitExpressionStatement(statement);
    }

    @Override
    public void visitBinaryExpression(BinaryExpression binary) {
        if (context.kind() == Context.Kind.LAW
                && binary.getOperation().isA(Types.ASSIGNMENT_OPERATOR)
                && binary.getLeftExpression() instanceof VariableExpression variable
                && isUndeclared(variable)
                && owner.getField(variable.getName()) == null) {
            notes.mistake(binary, variable.getName(), Hints.assignedWhileRunning(variable.getName()));
            notes.add(Finding.Kind.ASSIGNED, variable.getName(), "", variable);
        }
        if (binary.getOperation().getType() != Types.ASSIGN
                || !context.hasWords()
                || context.kind() == Context.Kind.LAW) {
            super.visitBinaryExpression(binary);
            return;
        }
        Expression left = binary.getLeftExpression();
        for (Expression target : left instanceof TupleExpression several ? several.getExpressions() : List.of(left)) {
            if (!(target instanceof VariableExpression variable)) {
                target.visit(this);
            } else if (isUndeclared(variable) && !context.scope().isBlock()) {
                notes.add(Finding.Kind.ASSIGNED, variable.getName(), "", variable);
            }
        }
        binary.getRightExpression().visit(this);
    }

    @Override
    public void visitVariableExpression(VariableExpression variable) {
        String name = variable.getName();
        if (!isUndeclared(variable) || ALWAYS_THERE.contains(name) || variable.getLineNumber() < 1) {
            return;
        }
        if (isInScript()) {
            notes.add(Finding.Kind.READ, name, "", variable);
        } else if (context.kind() == Context.Kind.CLASS && declaresAllItsMembers(owner) && !hasMember(name)) {
            Set<String> known = new TreeSet<>();
            owner.getFields().forEach(field -> known.add(field.getName()));
            String advice = notes.isVariable(name)
                    ? " A class does not see the variables of the script: give it a field, and set that in `new "
                            + owner.getNameWithoutPackage() + "(" + name + ": ...)`."
                    : Phrases.suggestion(name, known);
            notes.mistake(
                    variable,
                    name,
                    "`" + name + "` is not defined in `" + owner.getNameWithoutPackage() + "`." + advice);
        }
    }

    @Override
    public void visitMethodCallExpression(MethodCallExpression call) {
        String name = bareName(call);
        if (!name.isEmpty()
                && isInScript()
                && !isOwnMethod(name)
                && !mayFallBackOnWord(name)
                && !ALWAYS_THERE.contains(name)
                && call.getLineNumber() > 0) {
            notes.add(Finding.Kind.CALL, name, context.scope().name(), call);
        }
        super.visitMethodCallExpression(call);
    }

    private boolean mayFallBackOnWord(String name) {
        return Scope.ANYWHERE.yields(name)
                || (context.kind() == Context.Kind.SET_UP
                        && (context.scope() == Scope.ANYWHERE
                                ? Scope.isYielding(name)
                                : context.scope().yields(name)));
    }

    private boolean isInScript() {
        return context.kind() == Context.Kind.SET_UP || context.kind() == Context.Kind.LAW;
    }

    private boolean hasMember(String name) {
        return owner.getField(name) != null
                || isOwnMethod("get" + Phrases.capitalised(name))
                || isOwnMethod("is" + Phrases.capitalised(name))
                || isOwnMethod("set" + Phrases.capitalised(name))
                || isOwnMethod("propertyMissing");
    }

    /** False if a superclass, a trait, an outer class or an annotation may add to them. */
    private static boolean declaresAllItsMembers(ClassNode type) {
        return !type.isScript()
                && type.getOuterClass() == null
                && ClassHelper.isObjectType(type.getSuperClass())
                && type.getAnnotations().isEmpty()
                && type.getFields().stream()
                        .allMatch(field -> field.getAnnotations().isEmpty())
                && Arrays.stream(type.getInterfaces())
                        .allMatch(face -> face.getName().startsWith("plankton."));
    }

    private static boolean isUndeclared(VariableExpression variable) {
        return variable.getAccessedVariable() instanceof DynamicVariable;
    }
}
