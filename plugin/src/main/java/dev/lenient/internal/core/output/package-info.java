/** The report, and where it and the patch go. */
@NullMarked
package dev.lenient.internal.core.output;

import org.jspecify.annotations.NullMarked;
