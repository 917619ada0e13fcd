/** Takes dead code out of the tree while javac attributes it. */
@NullMarked
package dev.lenient.internal.host.javac.deadcode;

import org.jspecify.annotations.NullMarked;
