/** Small tools for javac's syntax trees. */
@NullMarked
package dev.lenient.internal.compiler.tree;

import org.jspecify.annotations.NullMarked;
