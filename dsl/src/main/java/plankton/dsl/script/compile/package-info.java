/**
 * Compiles a script and its includes. Passes over the syntax tree take the surprises out of Groovy, send each word to
 * its block, and note the mistakes that can be seen without running anything.
 */
package plankton.dsl.script.compile;
