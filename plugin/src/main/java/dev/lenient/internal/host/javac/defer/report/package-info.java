/** Decides what the user hears: one warning for one mistake, and a summary. */
@NullMarked
package dev.lenient.internal.host.javac.defer.report;

import org.jspecify.annotations.NullMarked;
