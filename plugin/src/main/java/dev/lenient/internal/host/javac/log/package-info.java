/** Holds findings, and tells the user of them through the log of javac. */
@NullMarked
package dev.lenient.internal.host.javac.log;

import org.jspecify.annotations.NullMarked;
