/** {@code report=} and {@code fix=}: hands the findings of a whole program to the core. */
@NullMarked
package dev.lenient.internal.host.javac.output;

import org.jspecify.annotations.NullMarked;
