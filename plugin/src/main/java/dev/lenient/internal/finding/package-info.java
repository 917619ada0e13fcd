/** javac's diagnostics in, findings and their warnings out. */
@NullMarked
package dev.lenient.internal.finding;

import org.jspecify.annotations.NullMarked;
