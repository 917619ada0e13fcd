/** Chooses the tests that a change can affect, and carries the other results over. */
@NullMarked
package dev.lenient.internal.core.retest;

import org.jspecify.annotations.NullMarked;
