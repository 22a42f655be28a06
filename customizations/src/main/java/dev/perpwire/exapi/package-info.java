/** The typed client for DOEX. */
@NullMarked
package dev.perpwire.exapi;

import org.jspecify.annotations.NullMarked;
