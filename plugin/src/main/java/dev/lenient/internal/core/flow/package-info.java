/** What can run, and in which order, on an outline that each compiler makes of its own tree. */
@NullMarked
package dev.lenient.internal.core.flow;

import org.jspecify.annotations.NullMarked;
