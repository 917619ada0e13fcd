/** Text edits in, a unified diff out. */
@NullMarked
package dev.lenient.internal.fix.patch;

import org.jspecify.annotations.NullMarked;
