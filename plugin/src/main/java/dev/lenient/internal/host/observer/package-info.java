/** Runs in a test JVM, and records which tests run and which of them reach a deferred error. */
@NullMarked
package dev.lenient.internal.host.observer;

import org.jspecify.annotations.NullMarked;
