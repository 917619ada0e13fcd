/** One adapter for each test framework, written against its public API and loaded beside it. */
@NullMarked
package dev.lenient.internal.host.observer.frameworks;

import org.jspecify.annotations.NullMarked;
