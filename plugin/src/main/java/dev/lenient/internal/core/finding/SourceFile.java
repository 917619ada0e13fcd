package dev.lenient.internal.core.finding;

import java.net.URI;

/**
 * Where a source is.
 *
 * @param name what the compiler calls it, which has to do where it is not on disk
 */
public record SourceFile(URI uri, String name) {}
