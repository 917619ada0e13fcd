/** Puts the parts together for one compilation. */
@NullMarked
package dev.lenient.internal.compilation;

import org.jspecify.annotations.NullMarked;
