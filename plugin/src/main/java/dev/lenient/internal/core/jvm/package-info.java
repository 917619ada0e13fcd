/** The one way into the private parts of the JDK. */
@NullMarked
package dev.lenient.internal.core.jvm;

import org.jspecify.annotations.NullMarked;
