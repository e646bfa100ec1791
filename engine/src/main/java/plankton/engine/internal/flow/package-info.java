/** The coupled equations of fluid and bodies at one instant, and their solution. Start reading at FlowEquations. */
package plankton.engine.internal.flow;
