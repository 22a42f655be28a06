/** Typed clients for edgeX. */
@NullMarked
package dev.perpwire.edgex;

import org.jspecify.annotations.NullMarked;
