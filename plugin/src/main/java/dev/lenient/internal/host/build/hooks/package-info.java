/** What runs inside Maven, Gradle and Ant. */
@NullMarked
package dev.lenient.internal.host.build.hooks;

import org.jspecify.annotations.NullMarked;
