package dev.lenient.internal.core.protocol;

/** Tells a test, or a group of tests, from all others of its run. Its attempts share it. */
public record TestId(String text) {}
