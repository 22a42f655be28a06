/**
 * Moves a ladder of quotes. {@code Requote} has the steps, and {@code Ladder} decides what stays
 * and what goes. Each {@code Quote} then cancels itself and each {@code WantedQuote} places itself,
 * side by side.
 */
package dev.perpwire.internal.requote;
