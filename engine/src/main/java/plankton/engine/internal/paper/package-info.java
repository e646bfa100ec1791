/** The explicit, weakly compressible scheme of Hu et al. (2019), in the plane. */
package plankton.engine.internal.paper;
