/** Small tools for javac's syntax trees. */
@NullMarked
package dev.lenient.internal.tree;

import org.jspecify.annotations.NullMarked;
