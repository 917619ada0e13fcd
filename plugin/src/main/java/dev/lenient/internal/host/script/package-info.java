/** {@code run}: compiles a script in memory, and starts it. */
@NullMarked
package dev.lenient.internal.host.script;

import org.jspecify.annotations.NullMarked;
