/** {@code build}: runs Maven, Gradle or javac leniently, with no edit to the build. */
@NullMarked
package dev.lenient.internal.host.tools;

import org.jspecify.annotations.NullMarked;
