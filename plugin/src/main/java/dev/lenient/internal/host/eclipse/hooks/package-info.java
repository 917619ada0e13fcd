/** What the patched compiler calls. These classes live in a child of its class loader. */
@NullMarked
package dev.lenient.internal.host.eclipse.hooks;

import org.jspecify.annotations.NullMarked;
