/**
 * The interfaces that users implement to extend a simulation, and the read-only views that those receive. Each accessor
 * of a view has a twin named as a getter, which makes it a property in Groovy.
 */
package plankton.engine.plugin;
