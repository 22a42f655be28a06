/** The commands. This is a program, not a library: no class of it is API. */
@NullMarked
package dev.perpwire.cli;

import org.jspecify.annotations.NullMarked;
