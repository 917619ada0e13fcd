/** The entry points that javac finds. Nothing under {@code dev.lenient.internal} is an API. */
@NullMarked
package dev.lenient;

import org.jspecify.annotations.NullMarked;
