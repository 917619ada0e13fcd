/** Source code as HTML. Start at {@link dev.lenient.codehtml.CodeHtml}. */
@NullMarked
package dev.lenient.codehtml;

import org.jspecify.annotations.NullMarked;
