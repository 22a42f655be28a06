/** One trading API over every venue. Start at {@link dev.perpwire.Exchange}. */
@NullMarked
package dev.perpwire;

import org.jspecify.annotations.NullMarked;
