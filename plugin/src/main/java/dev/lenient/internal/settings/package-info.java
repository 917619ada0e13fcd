/** Arguments in, settings out. */
@NullMarked
package dev.lenient.internal.settings;

import org.jspecify.annotations.NullMarked;
