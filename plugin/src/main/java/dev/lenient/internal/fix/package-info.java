/** {@code fix=}: the repair of each kind of finding. */
@NullMarked
package dev.lenient.internal.fix;

import org.jspecify.annotations.NullMarked;
