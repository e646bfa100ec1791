package plankton.dsl.script.compile;

import groovy.lang.MetaClass;
import java.lang.reflect.Method;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.codehaus.groovy.ast.ASTNode;
import org.codehaus.groovy.ast.MethodNode;
import org.codehaus.groovy.ast.Parameter;
import org.codehaus.groovy.ast.Variable;
import org.codehaus.groovy.ast.expr.BinaryExpression;
import org.codehaus.groovy.ast.expr.ClosureExpression;
import org.codehaus.groovy.ast.expr.ConstantExpression;
import org.codehaus.groovy.ast.expr.DeclarationExpression;
import org.codehaus.groovy.ast.expr.Expression;
import org.codehaus.groovy.ast.expr.MethodCallExpression;
import org.codehaus.groovy.ast.expr.PropertyExpression;
import org.codehaus.groovy.ast.expr.TernaryExpression;
import org.codehaus.groovy.ast.expr.VariableExpression;
import org.codehaus.groovy.ast.stmt.BlockStatement;
import org.codehaus.groovy.ast.stmt.IfStatement;
import org.codehaus.groovy.ast.stmt.LoopingStatement;
import org.codehaus.groovy.ast.stmt.Statement;
import org.codehaus.groovy.ast.stmt.SwitchStatement;
import org.codehaus.groovy.control.SourceUnit;
import org.codehaus.groovy.runtime.InvokerHelper;
import org.codehaus.groovy.syntax.Types;
import plankton.dsl.script.mistakes.Phrases;
import plankton.dsl.script.words.Hints;
import plankton.dsl.script.words.Word;
import plankton.engine.geometry.Vec;
import plankton.engine.plugin.Plugin;

/**
 * Follows what a law reads from its views, as in {@code run.body('a').position.x}, so that a misspelling is found now
 * and not when the law is first called, perhaps hours into a run.
 */
final class ViewChecker extends Pass {
    private static final Map<String, Finding.Kind> NAMED = Map.of(
            "body", Finding.Kind.BODY,
            "bodies", Finding.Kind.GROUP,
            "history", Finding.Kind.METRIC,
            "distanceTo", Finding.Kind.SURFACE);

    private final IdentityHashMap<Variable, Class<?>> types = new IdentityHashMap<>();

    /** Whether the code may be skipped, in which case it may name a body that this case lacks. */
    private boolean conditional;

    ViewChecker(SourceUnit source, Notes notes) {
        super(source, notes);
    }

    @Override
    public void visitClosureExpression(ClosureExpression closure) {
        Word word = closure.getNodeMetaData(Word.class);
        Parameter[] parameters = closure.getParameters();
        if (word != null
                && parameters != null
                && parameters.length == word.closureParameters().size()) {
            for (int i = 0; i < parameters.length; i++) {
                types.put(parameters[i], engineType(word.closureParameters().get(i)));
            }
        }
        boolean outer = conditional;
        Context inner = closure.getNodeMetaData(Context.class);
        conditional |= word == null && (inner == null || inner.yields());
        super.visitClosureExpression(closure);
        conditional = outer;
    }

    @Override
    public void visitMethod(MethodNode method) {
        conditional = !method.isScriptBody();
        super.visitMethod(method);
    }

    @Override
    protected void visitStatement(Statement statement) {
        conditional |= statement instanceof IfStatement
                || statement instanceof SwitchStatement
                || statement instanceof LoopingStatement;
    }

    /** A branch at the top level casts no doubt on the statements after it. */
    @Override
    public void visitBlockStatement(BlockStatement block) {
        boolean outer = conditional;
        for (Statement statement : block.getStatements()) {
            statement.visit(this);
            conditional = context.yields() ? conditional : outer;
        }
    }

    @Override
    public void visitTernaryExpression(TernaryExpression choice) {
        conditional = true;
        super.visitTernaryExpression(choice);
    }

    @Override
    public void visitBinaryExpression(BinaryExpression binary) {
        conditional |= binary.getOperation().isA(Types.LOGICAL_OPERATOR);
        super.visitBinaryExpression(binary);
        if (binary.getOperation().isA(Types.ASSIGNMENT_OPERATOR)
                && binary.getLeftExpression() instanceof VariableExpression variable) {
            boolean declared = binary instanceof DeclarationExpression;
            types.put(
                    declared ? variable : variable.getAccessedVariable(),
                    declared ? typeOf(binary.getRightExpression()) : null);
        }
    }

    @Override
    public void visitPropertyExpression(PropertyExpression property) {
        super.visitPropertyExpression(property);
        if (!property.isSpreadSafe()) {
            check(property.getObjectExpression(), property.getPropertyAsString(), property);
        }
    }

    @Override
    public void visitMethodCallExpression(MethodCallExpression call) {
        super.visitMethodCallExpression(call);
        String name = call.getMethodAsString();
        if (name == null || typeOf(call.getObjectExpression()) == null) {
            return;
        }
        check(call.getObjectExpression(), name, call);
        if (!conditional
                && NAMED.containsKey(name)
                && arguments(call).size() == 1
                && arguments(call).get(0) instanceof ConstantExpression constant) {
            notes.add(NAMED.get(name), constant.getText(), "", constant);
        }
    }

    private void check(Expression receiver, String member, ASTNode at) {
        Class<?> type = typeOf(receiver);
        if (type == null || member == null || resultOf(type, member) != null) {
            return;
        }
        MetaClass dynamic = InvokerHelper.getMetaClass(type);
        Set<String> added = Set.of(member, "get" + Phrases.capitalised(member));
        if (Stream.concat(dynamic.getMetaMethods().stream(), dynamic.getMethods().stream())
                        .noneMatch(method -> added.contains(method.getName()))
                && resultOf(Object.class, member) == null) {
            notes.mistake(at, member, Hints.unknownMember(type, member));
        }
    }

    /** Null unless it is known to be one of the engine's types. */
    private Class<?> typeOf(Expression expression) {
        if (expression instanceof VariableExpression variable && variable.getAccessedVariable() != null) {
            Variable declared = variable.getAccessedVariable();
            return declared.isDynamicTyped()
                    ? types.get(declared)
                    : engineType(declared.getOriginType().getName());
        } else if (expression instanceof PropertyExpression property) {
            return memberType(property.getObjectExpression(), property.getPropertyAsString());
        } else if (expression instanceof MethodCallExpression call) {
            return memberType(call.getObjectExpression(), call.getMethodAsString());
        }
        return null;
    }

    private Class<?> memberType(Expression receiver, String member) {
        Class<?> type = typeOf(receiver);
        Class<?> result = type == null || member == null ? null : resultOf(type, member);
        return result == null ? null : engineType(result.getName());
    }

    private static Class<?> resultOf(Class<?> type, String member) {
        String property = Phrases.capitalised(member);
        for (Method method : type.getMethods()) {
            if (List.of(member, "get" + property, "is" + property).contains(method.getName())) {
                return method.getReturnType();
            }
        }
        return null;
    }

    /** Views and values only: a variable that holds a plugin may hold a subclass with more members. */
    private static Class<?> engineType(String name) {
        if (!name.startsWith(Plugin.class.getPackageName()) && !name.startsWith(Vec.class.getPackageName())) {
            return null;
        }
        try {
            Class<?> type = Class.forName(name, false, Vec.class.getClassLoader());
            return Plugin.class.isAssignableFrom(type) ? null : type;
        } catch (ClassNotFoundException e) {
            return null;
        }
    }
}
