/**
 * The vocabulary of the case language. Each block is a class and each word a public method, so one typed definition
 * feeds the checks, the suggestions, completion in editors and the test of the reference.
 */
package plankton.dsl.script.words;
