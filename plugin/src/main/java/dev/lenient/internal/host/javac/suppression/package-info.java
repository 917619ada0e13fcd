/** Finds {@code @SuppressWarnings} in trees: what they silence, and which are mistaken. */
@NullMarked
package dev.lenient.internal.host.javac.suppression;

import org.jspecify.annotations.NullMarked;
