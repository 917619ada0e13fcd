/** The {@code @SuppressWarnings} values that tools know, and how a value is judged. */
@NullMarked
package dev.lenient.internal.core.values;

import org.jspecify.annotations.NullMarked;
