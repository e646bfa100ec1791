package plankton.dsl.script.compile;

import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import org.codehaus.groovy.ast.ClassCodeVisitorSupport;
import org.codehaus.groovy.ast.MethodNode;
import org.codehaus.groovy.ast.Parameter;
import org.codehaus.groovy.ast.expr.BinaryExpression;
import org.codehaus.groovy.ast.expr.ClosureExpression;
import org.codehaus.groovy.ast.expr.ConstantExpression;
import org.codehaus.groovy.ast.expr.DeclarationExpression;
import org.codehaus.groovy.ast.expr.Expression;
import org.codehaus.groovy.ast.expr.MethodCallExpression;
import org.codehaus.groovy.ast.expr.PropertyExpression;
import org.codehaus.groovy.ast.expr.TupleExpression;
import org.codehaus.groovy.ast.expr.VariableExpression;
import org.codehaus.groovy.ast.stmt.ForStatement;
import org.codehaus.groovy.control.SourceUnit;
import org.codehaus.groovy.syntax.Types;

/** Lists the variables and methods of a file, and the files that it includes by a fixed name. */
final class Survey extends ClassCodeVisitorSupport {
    private final SourceUnit source;
    private final Notes notes;
    private final BiConsumer<String, Integer> includes;

    /** @param includes is given each name and its line */
    Survey(SourceUnit source, Notes notes, BiConsumer<String, Integer> includes) {
        this.source = source;
        this.notes = notes;
        this.includes = includes;
    }

    void run() {
        source.getAST().getStaticImports().keySet().forEach(notes.ownNames()::add);
        if (!source.getAST().getStaticStarImports().isEmpty()) {
            notes.ownNames().addAny();
        }
        source.getAST().getClasses().forEach(type -> type.visitContents(this));
        source.getAST().getMethods().forEach(method -> notes.add(Finding.Kind.METHOD, method.getName(), "", method));
    }

    @Override
    protected SourceUnit getSourceUnit() {
        return source;
    }

    @Override
    public void visitDeclarationExpression(DeclarationExpression declaration) {
        List<Expression> declared = declaration.isMultipleAssignmentDeclaration()
                ? declaration.getTupleExpression().getExpressions()
                : List.of(declaration.getLeftExpression());
        for (Expression variable : declared) {
            notes.variable(variable.getText(), declaration.getRightExpression() instanceof ClosureExpression);
            notes.add(Finding.Kind.DECLARED, variable.getText(), "", declaration);
        }
        super.visitDeclarationExpression(declaration);
    }

    @Override
    public void visitBinaryExpression(BinaryExpression binary) {
        if (binary.getOperation().getType() == Types.ASSIGN) {
            if (binary.getLeftExpression() instanceof VariableExpression variable) {
                notes.variable(variable.getName(), binary.getRightExpression() instanceof ClosureExpression);
            } else if (binary.getLeftExpression() instanceof PropertyExpression property) {
                // As in `binding.name = ...`.
                notes.ownNames().add(property.getProperty().getText());
            } else if (binary.getLeftExpression() instanceof TupleExpression several) {
                several.forEach(variable -> notes.ownNames().add(variable.getText()));
            }
        }
        super.visitBinaryExpression(binary);
    }

    @Override
    protected void visitConstructorOrMethod(MethodNode method, boolean isConstructor) {
        notes.ownNames().add(method.getName());
        if (method.getName().equals("apply")) {
            notes.add(Finding.Kind.APPLY, method.getDeclaringClass().getName(), "", method);
        }
        note(method.getParameters());
        super.visitConstructorOrMethod(method, isConstructor);
    }

    @Override
    public void visitClosureExpression(ClosureExpression closure) {
        note(closure.getParameters());
        super.visitClosureExpression(closure);
    }

    @Override
    public void visitForLoop(ForStatement loop) {
        if (loop.getValueVariable() != null) {
            note(loop.getValueVariable());
        }
        super.visitForLoop(loop);
    }

    @Override
    public void visitMethodCallExpression(MethodCallExpression call) {
        if (Pass.bareName(call).equals("include")) {
            for (Expression argument : Pass.arguments(call)) {
                if (argument instanceof ConstantExpression constant && constant.getValue() instanceof String name) {
                    includes.accept(name, call.getLineNumber());
                } else {
                    notes.ownNames().addAny();
                }
            }
        }
        // As in `binding.setVariable('name', ...)`.
        if (Set.of("setVariable", "setProperty").contains(call.getMethod().getText())) {
            notes.ownNames().addAny();
        }
        super.visitMethodCallExpression(call);
    }

    private void note(Parameter... parameters) {
        if (parameters != null) {
            for (Parameter parameter : parameters) {
                notes.variable(
                        parameter.getName(),
                        parameter.getType().getNameWithoutPackage().equals("Closure"));
            }
        }
    }
}
