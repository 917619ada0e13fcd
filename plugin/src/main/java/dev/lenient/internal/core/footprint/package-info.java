/**
 * What each test has used, and which unfinished code can have decided it without throwing at it.
 */
@NullMarked
package dev.lenient.internal.core.footprint;

import org.jspecify.annotations.NullMarked;
