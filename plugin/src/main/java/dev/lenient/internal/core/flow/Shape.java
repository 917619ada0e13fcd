package dev.lenient.internal.core.flow;

import static org.objectweb.asm.Opcodes.RETURN;

/** What a piece of code does with control. In brackets are the parts of its {@link Outline}. */
public enum Shape {
  /** Statements, one after the other. */
  BLOCK,
  /** {@code if} or {@code ?:} [condition, then, maybe else]. */
  CHOICE,
  /** {@code while} or {@code for} [initializers, condition, step, body]. */
  LOOP,
  /** [body, condition]. */
  DO_LOOP,
  /** [variable, source, body]. */
  EACH_LOOP,
  /** [statement], named by its label. */
  LABELLED,
  /** [selector, cases or rules]. */
  SWITCH,
  SWITCH_EXPRESSION,
  /** A block that falls through. */
  CASE,
  /** A block that leaves its switch. */
  RULE,
  /** [resources, body, catches, maybe finally]. */
  TRY,
  CATCH,
  FINALLY,
  RETURN,
  THROW,
  /** Named by its label, if it has one. */
  BREAK,
  CONTINUE,
  YIELD,
  /** A lambda or a class. */
  CLOSURE,
  /** Of a local variable, which is its name. */
  DECLARATION,
  ASSIGNMENT,
  USE,
  /** Anything else; its parts are those with a shape within it. */
  PLAIN;

  boolean isJump() {
    return this == RETURN || this == THROW || this == BREAK || this == CONTINUE || this == YIELD;
  }

  boolean isLoop() {
    return this == LOOP || this == DO_LOOP || this == EACH_LOOP;
  }

  boolean isList() {
    return this == BLOCK || this == CASE || this == RULE;
  }
}
