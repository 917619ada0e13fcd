/** What became of each test of a build, and which deferred errors stand in the way. */
@NullMarked
package dev.lenient.internal.core.verdict;

import org.jspecify.annotations.NullMarked;
