/** Small tools for javac's syntax trees. */
@NullMarked
package dev.lenient.internal.host.javac.tree;

import org.jspecify.annotations.NullMarked;
