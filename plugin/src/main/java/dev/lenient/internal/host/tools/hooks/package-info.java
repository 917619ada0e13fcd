/** What runs inside Maven, Gradle and Ant. */
@NullMarked
package dev.lenient.internal.host.tools.hooks;

import org.jspecify.annotations.NullMarked;
