/** Picks a strategy by an object's type. */
@NullMarked
package dev.lenient.registry;

import org.jspecify.annotations.NullMarked;
