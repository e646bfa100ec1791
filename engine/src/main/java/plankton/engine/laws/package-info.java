/** The built-in forces, slips, criteria and measures. They use the public plugin interfaces and nothing more. */
package plankton.engine.laws;
