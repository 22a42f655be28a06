/** Compares a venue's replies and pushes with its documents. A command, not a library. */
@NullMarked
package dev.perpwire.drift;

import org.jspecify.annotations.NullMarked;
