/** {@code defer}: compile errors become throw statements. */
@NullMarked
package dev.lenient.internal.host.javac.defer;

import org.jspecify.annotations.NullMarked;
