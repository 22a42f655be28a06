/** Reads what the user gives: arguments, variables and key files. */
@NullMarked
package dev.perpwire.cli.internal.input;

import org.jspecify.annotations.NullMarked;
