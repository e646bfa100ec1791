/** The one search for nearness: which solids may be close, and where they are closest. It knows shapes alone. */
package plankton.engine.internal.near;
