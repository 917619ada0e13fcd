/** The sources that a patch edits, and the members in them. */
@NullMarked
package dev.lenient.internal.host.javac.fix.source;

import org.jspecify.annotations.NullMarked;
