/** What Lenient has found, as plain data. */
@NullMarked
package dev.lenient.internal.core.finding;

import org.jspecify.annotations.NullMarked;
