ruleset {
    description 'Rules for Groovy source, specifications, laws and cases.'

    ruleset('rulesets/basic.xml')
    ruleset('rulesets/braces.xml')
    ruleset('rulesets/imports.xml') {
        exclude 'MisorderedStaticImports' // static imports come first, as in the Java code
    }
    ruleset('rulesets/unused.xml') {
        exclude 'UnusedMethodParameter' // a law need not read every argument of its interface
        exclude 'UnusedObject' // Spock's `when:` blocks construct objects for their exceptions
    }
    ClassName
    ClassSize(maxLines: 400)
    FileEndsWithoutNewline
    LineLength(length: 160)
    NoTabCharacter
    TrailingWhitespace
    UnnecessarySemicolon

    // Source is typed; specifications and case scripts need not be.
    def typed = '.*(src/main/groovy|scripts/laws)/.*'
    CompileStatic(applyToFilesMatching: typed)
    FieldTypeRequired(applyToFilesMatching: typed)
    MethodParameterTypeRequired(applyToFilesMatching: typed)
    MethodReturnTypeRequired(applyToFilesMatching: typed)
    VariableTypeRequired(applyToFilesMatching: typed)
}
