/** {@code fix=}: the repair of each kind of finding. */
@NullMarked
package dev.lenient.internal.host.javac.fix;

import org.jspecify.annotations.NullMarked;
