/** Works out what each method must declare, what must be wrapped and which catches stay. */
@NullMarked
package dev.lenient.internal.host.javac.fix.exceptions;

import org.jspecify.annotations.NullMarked;
