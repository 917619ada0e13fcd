/** The entry point of {@code java -jar lenient.jar}. */
@NullMarked
package dev.lenient.internal.cli;

import org.jspecify.annotations.NullMarked;
