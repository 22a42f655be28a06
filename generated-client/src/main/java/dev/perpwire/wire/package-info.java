/** The few types that all generated models and APIs have in common. */
@NullMarked
package dev.perpwire.wire;

import org.jspecify.annotations.NullMarked;
