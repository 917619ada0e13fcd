/** Makes the trees that throw, and the marks in class files. */
@NullMarked
package dev.lenient.internal.host.javac.defer.emit;

import org.jspecify.annotations.NullMarked;
