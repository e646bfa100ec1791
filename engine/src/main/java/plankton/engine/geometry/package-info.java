/**
 * Vectors and the shapes of bodies. Everything here is immutable, apart from the reusable {@link
 * plankton.engine.geometry.SurfacePoint}, and no tolerance is absolute, so micrometres work as well as kilometres.
 */
package plankton.engine.geometry;
