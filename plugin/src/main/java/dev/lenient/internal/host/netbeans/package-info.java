/**
 * NetBeans' own javac, which Lenient joins as an annotation processor. The tree stays whole there.
 */
@NullMarked
package dev.lenient.internal.host.netbeans;

import org.jspecify.annotations.NullMarked;
