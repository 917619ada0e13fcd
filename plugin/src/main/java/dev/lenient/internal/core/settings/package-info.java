/** Arguments in, settings out. */
@NullMarked
package dev.lenient.internal.core.settings;

import org.jspecify.annotations.NullMarked;
