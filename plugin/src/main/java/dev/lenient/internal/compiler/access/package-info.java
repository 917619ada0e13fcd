/** The only package that uses reflection on javac, opens it, or knows how its versions differ. */
@NullMarked
package dev.lenient.internal.compiler.access;

import org.jspecify.annotations.NullMarked;
