/** A NetBeans module: the editor's text as HTML, on the clipboard. */
@NullMarked
package dev.lenient.copyashtml;

import org.jspecify.annotations.NullMarked;
