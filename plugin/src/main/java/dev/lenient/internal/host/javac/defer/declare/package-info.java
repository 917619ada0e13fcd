/** Repairs declarations: headers, members, annotations and imports. */
@NullMarked
package dev.lenient.internal.host.javac.defer.declare;

import org.jspecify.annotations.NullMarked;
