/** Gives forgotten imports their meaning, in javac and in NetBeans. */
@NullMarked
package dev.lenient.internal.compiler.imports;

import org.jspecify.annotations.NullMarked;
