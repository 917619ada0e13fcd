/** What a class file says about the deferred errors in it. */
@NullMarked
package dev.lenient.internal.core.marks;

import org.jspecify.annotations.NullMarked;
