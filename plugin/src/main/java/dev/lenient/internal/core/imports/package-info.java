/** What a name without an import can mean. */
@NullMarked
package dev.lenient.internal.core.imports;

import org.jspecify.annotations.NullMarked;
