/** What the compilations of one {@code fix} run leave for each other. */
@NullMarked
package dev.lenient.internal.core.fixrun;

import org.jspecify.annotations.NullMarked;
