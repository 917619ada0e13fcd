/** What the annotation processor can do under any compiler, through the standard API. */
@NullMarked
package dev.lenient.internal.host.processor;

import org.jspecify.annotations.NullMarked;
