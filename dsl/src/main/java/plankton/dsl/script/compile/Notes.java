package plankton.dsl.script.compile;

import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.codehaus.groovy.ast.ASTNode;
import org.codehaus.groovy.ast.ClassHelper;
import org.codehaus.groovy.ast.expr.ArgumentListExpression;
import org.codehaus.groovy.ast.expr.ConstantExpression;
import org.codehaus.groovy.ast.expr.Expression;
import org.codehaus.groovy.ast.expr.StaticMethodCallExpression;
import plankton.dsl.script.mistakes.SourceFile;
import plankton.dsl.script.words.Draft;

/** What the passes know and find out about one file. */
final class Notes {
    private final SourceFile file;
    private final List<String> lines;
    private final Collection<Finding> findings;
    private final OwnNames ownNames;
    private final Set<String> variables = new HashSet<>();
    private final Set<String> closureVariables = new HashSet<>();

    /** @param text as the parser saw it, which may differ from the file by added brackets */
    Notes(SourceFile file, String text, Collection<Finding> findings, OwnNames ownNames) {
        this.file = file;
        this.lines = text.lines().toList();
        this.findings = findings;
        this.ownNames = ownNames;
    }

    SourceFile file() {
        return file;
    }

    OwnNames ownNames() {
        return ownNames;
    }

    void add(Finding.Kind kind, String name, String detail, ASTNode at) {
        findings.add(new Finding(kind, name, detail, file.unitName(), at.getLineNumber()));
    }

    /** @param name what the mistake is about, so that it is not reported again when the line runs */
    void mistake(ASTNode at, String name, String message) {
        add(Finding.Kind.MISTAKE, name, message, at);
    }

    /** Notes a mistake, and gives code that fails with it, so that nothing is built on the faulty value. */
    Expression refusal(ASTNode at, String message) {
        mistake(at, "", message);
        Expression text = new ArgumentListExpression(new ConstantExpression(message));
        return Pass.positioned(new StaticMethodCallExpression(ClassHelper.make(Draft.class), "refuse", text), at);
    }

    void variable(String name, boolean mayBeClosure) {
        variables.add(name);
        ownNames.add(name);
        if (mayBeClosure) {
            closureVariables.add(name);
        }
    }

    /** Whether anything in the file is a variable or a parameter of this name. */
    boolean isVariable(String name) {
        return variables.contains(name);
    }

    boolean mayBeClosure(String name) {
        return closureVariables.contains(name);
    }

    boolean startsWithQuote(ASTNode node) {
        int column = node.getColumnNumber() - 1;
        if (node.getLineNumber() < 1 || node.getLineNumber() > lines.size() || column < 0) {
            return false;
        }
        int first = lines.get(node.getLineNumber() - 1)
                .codePoints()
                .skip(column)
                .findFirst()
                .orElse(' ');
        return first == '\'' || first == '"';
    }
}
