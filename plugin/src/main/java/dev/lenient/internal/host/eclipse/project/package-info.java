/** Finds what the project of a source asks for. */
@NullMarked
package dev.lenient.internal.host.eclipse.project;

import org.jspecify.annotations.NullMarked;
