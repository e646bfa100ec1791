/** The case language: from a Groovy script to a validated case. {@link plankton.dsl.script.CaseScript} is the way in. */
package plankton.dsl.script;
