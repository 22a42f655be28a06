/**
 * The one seam through which time, threads, randomness and the network reach the client. The
 * package {@code system} fills it for real, and the simulation on one thread and a virtual clock.
 */
package dev.perpwire.internal.platform;
