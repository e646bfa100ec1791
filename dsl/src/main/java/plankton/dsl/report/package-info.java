/**
 * What people look at: the report and the picture of a run, the preview of a case, and the pages and plots of studies.
 * Every page is one file that works offline, and users' text is always escaped. Pictures are drawn without AWT, which
 * is slow to start and fails on machines without fonts.
 */
package plankton.dsl.report;
