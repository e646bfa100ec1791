/** What is wrong with a script, where, and how to say so. */
package plankton.dsl.script.mistakes;
