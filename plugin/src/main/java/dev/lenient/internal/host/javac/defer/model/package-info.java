/**
 * What {@code defer} knows: the errors, the defects that they leave, and the repairs made for them.
 */
@NullMarked
package dev.lenient.internal.host.javac.defer.model;

import org.jspecify.annotations.NullMarked;
