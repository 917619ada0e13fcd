/** Makes a source with syntax errors parse, and moves none of its characters. */
@NullMarked
package dev.lenient.internal.core.syntax;

import org.jspecify.annotations.NullMarked;
