/** Text edits in, a unified diff out. */
@NullMarked
package dev.lenient.internal.core.text;

import org.jspecify.annotations.NullMarked;
