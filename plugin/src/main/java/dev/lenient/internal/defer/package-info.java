/** {@code defer}: compile errors become throw statements. */
@NullMarked
package dev.lenient.internal.defer;

import org.jspecify.annotations.NullMarked;
