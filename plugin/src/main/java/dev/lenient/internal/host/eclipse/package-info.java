/** Patches Eclipse's compiler as it is loaded. Nothing here names one of its classes. */
@NullMarked
package dev.lenient.internal.host.eclipse;

import org.jspecify.annotations.NullMarked;
