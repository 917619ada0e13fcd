/** Repairs code: statements, switches, and the uses of defective symbols. */
@NullMarked
package dev.lenient.internal.host.javac.defer.code;

import org.jspecify.annotations.NullMarked;
