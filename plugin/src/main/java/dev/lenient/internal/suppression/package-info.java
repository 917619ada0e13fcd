/** Reads {@code @SuppressWarnings}: what its values silence, and which of them are mistaken. */
@NullMarked
package dev.lenient.internal.suppression;

import org.jspecify.annotations.NullMarked;
