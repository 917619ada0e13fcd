/** What the launcher, the build tool, its compilers and its test JVMs tell each other. */
@NullMarked
package dev.lenient.internal.core.protocol;

import org.jspecify.annotations.NullMarked;
