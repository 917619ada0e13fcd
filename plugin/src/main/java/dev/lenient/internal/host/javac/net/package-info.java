/** The last resort: turns a crash or a bad class that Lenient caused back into javac's error. */
@NullMarked
package dev.lenient.internal.host.javac.net;

import org.jspecify.annotations.NullMarked;
