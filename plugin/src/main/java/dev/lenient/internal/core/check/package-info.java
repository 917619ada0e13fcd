/** Finds classes with deferred errors in folders and archives. */
@NullMarked
package dev.lenient.internal.core.check;

import org.jspecify.annotations.NullMarked;
