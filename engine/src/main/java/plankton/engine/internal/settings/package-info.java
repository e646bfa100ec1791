/** How a plain setting of a case is declared, once for all that need to know of it. */
package plankton.engine.internal.settings;
