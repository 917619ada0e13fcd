/** Gives a source with syntax errors a tree, and accounts for what it has lost. */
@NullMarked
package dev.lenient.internal.host.javac.defer.syntax;

import org.jspecify.annotations.NullMarked;
