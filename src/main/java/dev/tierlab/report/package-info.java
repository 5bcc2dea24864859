/** The decision and its evidence: a policy sheet to deploy, and a report to print. */
@NullMarked
package dev.tierlab.report;

import org.jspecify.annotations.NullMarked;
