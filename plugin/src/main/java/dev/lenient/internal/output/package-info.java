/** Where the report and the patch go, and how they name sources. */
@NullMarked
package dev.lenient.internal.output;

import org.jspecify.annotations.NullMarked;
