/**
 * The way out: {@link CancelAll}, {@link Flatten} and {@link ClosePosition}.
 *
 * <p>Each is made of parts that keep plain state for one list, order or position. A part's {@code
 * advance} looks at that state and sends what is due. The {@link Driver} calls it again after every
 * reply and every pause, one call at a time, so no part needs a lock or a future, and none waits
 * for another's request.
 *
 * <p>Times are the driver's. A reading counts from when it was asked for and a write from when it
 * ended, so "read after the write" is one comparison.
 */
@NullMarked
package dev.perpwire.internal.exit;

import org.jspecify.annotations.NullMarked;
