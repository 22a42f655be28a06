/** Compares a venue's replies with its OpenAPI document. A command, not a library. */
@NullMarked
package dev.perpwire.drift;

import org.jspecify.annotations.NullMarked;
