/** Numbers and names as messages show them. */
package plankton.engine.internal.text;
