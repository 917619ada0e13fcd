/** Helpers on javac's trees, types and errors. */
@NullMarked
package dev.lenient.internal.host.javac.defer.tree;

import org.jspecify.annotations.NullMarked;
