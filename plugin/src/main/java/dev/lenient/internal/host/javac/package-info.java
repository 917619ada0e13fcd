/** Lenient within javac. Start at {@link Stages}. */
@NullMarked
package dev.lenient.internal.host.javac;

import org.jspecify.annotations.NullMarked;
