/**
 * Runs the shipped cases and holds them to their references. A {@link plankton.dsl.validate.Study} states runs and
 * checks in a plan; a {@link plankton.dsl.validate.Validation} makes the runs that are missing and fills in the table.
 */
package plankton.dsl.validate;
