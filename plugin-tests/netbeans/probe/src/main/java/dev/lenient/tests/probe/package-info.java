/** A NetBeans module that acts as a user for the tests. */
@NullMarked
package dev.lenient.tests.probe;

import org.jspecify.annotations.NullMarked;
