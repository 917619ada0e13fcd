/** {@code report=}: findings as SARIF. */
@NullMarked
package dev.lenient.internal.report;

import org.jspecify.annotations.NullMarked;
