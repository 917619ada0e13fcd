/** What the {@code build} command and the compilers that it starts tell each other. */
@NullMarked
package dev.lenient.internal.core.build;

import org.jspecify.annotations.NullMarked;
